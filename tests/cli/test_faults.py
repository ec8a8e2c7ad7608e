"""Disks that fail or fill, and memory that runs out."""

import itertools
import resource
import unittest

from harness import BUILD, READERS, SANITIZED, Case, build, content, model

FAULTY = BUILD / "tests/octdb-faulty"

# What is there before, and the build. The first creates the catalog.
BUILDS = (((), "60"), ((40,), "100"), ((40,), "900 --counts-only"), ((40,), "--d 630"),
          ((40,), "90 --counts-only --shape hexagon"), ((40,), "90 --counts-only --in octahedron"))


def limit(kind, amount):
    return lambda: resource.setrlimit(kind, (amount, amount))


class Faults(Case):
    def assert_nothing_lost(self, before, words):
        """The catalog verifies, has what it had, and the same build now completes it."""
        if before or "no catalog" not in self.octdb("info").stderr:
            self.ok("verify")
        if before:
            self.assertEqual(self.ok("count", 40), "2094276\n")
        self.ok(*build(words))
        self.assertEqual(content(self.db), content(model(*before, words)))
        self.assertEqual(self.files(), ["octahedra.db"])

    def strike(self, kind, words, call):
        """The result of a command with a fault at this call, or None if it makes fewer calls."""
        result = self.octdb(*words, program=FAULTY, env={"OCTDB_FAULT": f"{kind} {call}"})
        struck = result.stderr.startswith("[fault]\n")
        result.stderr = result.stderr.removeprefix("[fault]\n")
        return result if struck else None

    def test_each_write_and_sync_fails_in_turn(self):
        for kind, (before, words) in itertools.product(("error", "full"), BUILDS):
            for call in itertools.count(1):
                self.use(*before)
                result = self.strike(kind, build(words), call)
                if result is None:
                    break
                with self.subTest(kind=kind, build=words, call=call):
                    self.assert_error(result, 1, "disk")
                    self.assert_nothing_lost(before, words)
            self.assertGreater(call, 10)

    def test_a_limit_on_the_size_of_files(self):
        for size in (1000, 100000, 1000000):
            self.use(40)
            self.refused(("build", "--upto", 2000), 1, "disk", preexec_fn=limit(resource.RLIMIT_FSIZE, size))
            self.assert_nothing_lost((40,), "2000")

    def test_allocations_of_sqlite_fail_in_turn(self):
        for words in (*READERS, ("build", "--upto", "100")):
            self.use(40)
            expected = self.ok(*words)
            for call in itertools.count(1, 293 if SANITIZED else 97):
                self.use(40)
                result = self.strike("memory", words, call)
                if result is None:
                    break
                with self.subTest(words=words, call=call):
                    if result.returncode == 0:  # SQLite can do without some
                        self.assertEqual(result.stdout, expected)
                    else:
                        self.assert_error(result, 1, "out of memory")
                    if words[0] == "build":
                        self.assert_nothing_lost((40,), "100")
            self.assertGreater(call, 500)

    @unittest.skipIf(SANITIZED, "the sanitizers need all of the address space")
    def test_a_memory_cap(self):
        def capped(size, *words):
            return self.octdb(*words, preexec_fn=limit(resource.RLIMIT_AS, size))

        step = 1 << 19
        least = next(size for size in itertools.count(8 * step, step)
                     if capped(size, "--version").returncode == 0)
        for words in ("1000", "300 --method paper", "50000 --counts-only",
                      "9000 --counts-only --solid cube", "3000 --counts-only --shape triangle",
                      "9000 --counts-only --shape cube --in tetrahedron"):
            for size in itertools.count(least + step, step):
                self.use(40)
                result = capped(size, "build", "--quiet", "--threads", 2, "--upto", *words.split())
                if result.returncode == 0:
                    break
                self.assert_error(result, 1, "memory")
                self.assert_nothing_lost((40,), words)
            self.assertGreater(size, least + step)

    def test_a_full_standard_output(self):
        self.use(40)
        with open("/dev/full", "w") as full:
            for words in (*READERS, ("--help",), ("show", "d3.1", "--orbit", "--format", "svg")):
                self.refused(words, 1, "cannot write the output", stdout=full)
