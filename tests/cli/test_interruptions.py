"""Builds that are killed or stopped. `make stress` runs these with many more kills."""

import itertools
import os
import pty
import random
import re
import signal
import sys
import time
import unittest

from harness import BUILD, Case, build, content, model

KILLS = 150 if "OCTDB_STRESS" in os.environ else 3

# Each takes at least two slices.
LONG_BUILDS = ("4500", "280000 --counts-only", "--d 3000..5000")

# Each is still running long after its first slice, which moves this reach.
SLOW_BUILDS = (("12000 --method paper --threads 1", "classes_upto"),
               ("2000000 --counts-only", "octahedron_upto"))


class Interruptions(Case):
    def assert_answers(self, words):
        """With no repair, the catalog gives the right count for all it claims. Returns that reach."""
        info = self.octdb("info")
        if info.returncode != 0:
            self.assert_error(info, 1, "there is no catalog")
            return 0
        reach = self.json("info")["octahedron_upto"]
        self.assertEqual(self.ok("count", reach),
                         self.ok("count", reach, "--db", model(4500, "280000 --counts-only")))
        if "--d" in words or "--shape" in words:
            self.ok("verify")
        return reach

    def assert_resumes(self, words, *before):
        self.ok(*build(words))
        self.assertEqual(content(self.db), content(model(*before, words)))
        self.assertEqual(self.files(), ["octahedra.db"])

    def killed_at(self, call, words):
        result = self.octdb(*build(words), program=BUILD / "tests/octdb-faulty",
                            env={"OCTDB_FAULT": f"kill {call}"})
        self.assertIn(result.returncode, (0, -signal.SIGKILL), result.stderr)
        return result.returncode != 0

    def report(self, kills):
        print(f"{kills} kills ", end="", file=sys.stderr)

    def test_a_kill_at_each_write_and_sync(self):
        kills = 0
        for before, words in (((), "60"), ((), "60 --counts-only"), ((40,), "100"),
                              ((40,), "--d 630"), ((), "60 --counts-only --shape square"),
                              ((40,), "60 --counts-only --shape cube --in octahedron")):
            for call in itertools.count(1):
                self.use(*before)
                if not self.killed_at(call, words):
                    break
                with self.subTest(build=words, call=call):
                    self.assertGreaterEqual(self.assert_answers(words), sum(before))
                    self.assert_resumes(words, *before)
            self.assertGreater(call, 10)
            kills += call - 1
        self.report(kills)

    def test_the_log_of_a_catalog_that_was_removed_is_not_used(self):
        for call in itertools.count(1):
            self.use(40)
            self.assertTrue(self.killed_at(call, "100"))
            if self.assert_answers("100") == 100:  # committed, and so far only in the log
                break
        self.db.unlink()
        self.assert_resumes("60")

    def test_kills_at_seeded_moments(self):
        chance = random.Random(9)
        for words in LONG_BUILDS:
            self.use()
            started = time.monotonic()
            self.ok(*build(words))
            duration = time.monotonic() - started
            self.use()
            kills = reach = 0
            while kills < KILLS:
                process = self.start(*build(words), "--threads", chance.randint(1, 4))
                time.sleep(duration * chance.random())
                process.kill()
                process.communicate()
                kills += process.returncode == -signal.SIGKILL
                before, reach = reach, self.assert_answers(words)
                self.assertGreaterEqual(reach, before)
                if chance.random() < 0.5 or kills == KILLS or process.returncode == 0:
                    self.assert_resumes(words)
                    self.use()
                    reach = 0
        self.report(len(LONG_BUILDS) * KILLS)

    def test_ctrl_c_and_sigterm_say_how_far_the_catalog_reaches(self):
        for number, (words, reach) in itertools.product((signal.SIGINT, signal.SIGTERM), SLOW_BUILDS):
            self.use(40)
            process = self.start(*build(words))
            while self.json("info")[reach] == 40:
                self.assertIsNone(process.poll())
                time.sleep(0.01)
            process.send_signal(number)
            message = process.communicate(timeout=60)[1]
            self.assertEqual(process.returncode, 1)
            kept = self.json("info")[reach]
            self.assertRegex(message, rf"\Aoctdb: interrupted; kept .* = 41\.\.{kept}, .* = {kept}\)\n\Z")
            self.assertEqual(self.files(), ["octahedra.db"])
            self.ok("verify")

    def test_progress_moves_before_anything_is_kept_and_a_stop_then_says_so(self):
        for words in ("10000000", "10000000 --shape cube", "200000 --shape triangle",
                      "100000 --shape square --in octahedron"):
            self.use(40)
            master, terminal = pty.openpty()
            self.addCleanup(os.close, master)
            self.addCleanup(os.close, terminal)
            process = self.start(*build(words), "--counts-only", "--threads", 1, stderr=terminal)
            shown = ""
            while len(set(re.findall(rf"\r([\d.]+)% of the work to n = {words.split()[0]}", shown))) < 2:
                self.assertNotIn("octdb:", shown)
                shown += os.read(master, 4096).decode()
            process.send_signal(signal.SIGINT)
            while "\n" not in shown:
                shown += os.read(master, 4096).decode()
            self.assertEqual(process.wait(timeout=60), 1)
            if "; kept" not in shown:  # a slow reader of the terminal may come after the first band
                self.assertRegex(shown, r"octdb: interrupted before any .* up to n = 4?0\)")
                self.assertEqual(content(self.db), content(model(40)))

    def test_the_cap_on_threads_is_told_unless_the_build_is_quiet(self):
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        if cores < 256:
            self.assertIn(f"using --threads {cores},", self.octdb(*build("40 --threads 256")).stderr)
        self.assertEqual(self.octdb(*build("60 --threads 256 --quiet")).stderr, "")

    @unittest.skipUnless(sys.platform == "linux", "it counts the threads in /proc")
    def test_a_stop_never_waits_for_more_threads_than_there_are_cores(self):
        """On one core, a build that asks for 256 has the writer and one worker when it is stopped."""
        def on_one_core():
            os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
            signal.signal(signal.SIGINT, signal.SIG_DFL)

        for words, reach in SLOW_BUILDS:
            self.use(40)
            process = self.start(*build(words.removesuffix(" --threads 1")), "--threads", 256,
                                 preexec_fn=on_one_core)
            threads = set()
            while self.json("info")[reach] == 40:
                threads.add(len(os.listdir(f"/proc/{process.pid}/task")))
                self.assertLessEqual(max(threads), 3)  # one that has been joined may linger for a moment
            process.send_signal(signal.SIGINT)
            self.assertRegex(process.communicate(timeout=60)[1],
                             r"\Aoctdb: using --threads 1, .*\noctdb: interrupted; kept")
            self.assertEqual((process.returncode, 2 in threads), (1, True))

    def test_an_inherited_ignored_ctrl_c_stays_ignored(self):
        self.use(40)
        process = self.start(*build("3000 --method paper --threads 1"),
                             preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_IGN))
        while process.poll() is None:
            process.send_signal(signal.SIGINT)
            time.sleep(0.01)
        self.assertEqual((process.returncode, self.json("info")["classes_upto"]), (0, 3000))
