"""The command line itself."""

import re
import shlex
import shutil
import subprocess
import unittest
from pathlib import Path

from harness import OCTDB, READERS, ROOT, STAGE, Case, model

COMMANDS = ("build", "count", "bfile", "list", "show", "identify", "sql", "shell", "verify", "info")
MANUAL = STAGE / "share/man/man1/octdb.1"


class Usage(Case):
    def test_bad_usage_names_the_cause_and_creates_no_file(self):
        for line, cause in (
            ("biuld", "did you mean 'build'"), ("xyzzy", "octdb --help"),
            ("build", "needs --upto"), ("build --upto", "needs a value"), ("build 5", "unexpected"),
            ("build --upto --quiet", "needs a value"), ("build --upto -5", "negative"),
            ("build --upto 2.5", "whole number"), ("build --upto 5x", "whole number"),
            ("build --upto " + "9" * 5000, "limit"), ("build --upto 200001", "--counts-only"),
            ("build --upto 20001 --method paper", "to 20000"),
            ("build --upto 10000001 --counts-only", "to 10000000"),
            ("build --upto 5 --threads 0", "too small"), ("build --upto 5 --quiet=1", "no value"),
            ("build --upto 5 --method maple", "quaternion or paper"),
            ("build --upto 5 --solid cube", "--counts-only"),
            ("build --upto 5 --counts-only --method paper", "drop"),
            ("build --up 5", "did you mean '--upto'"), ("build --upto 5 -x", "unknown option"),
            ("build --upto 5 --db ''", "needs a value"), ("count", "needs N"),
            ("count -5", "negative"), ("count 'a\nb'", "whole number"), ("count 9..3", "backwards"),
            ("count 10000001", "limit"), ("count 1 2", "unexpected"), ("count 5 --orbit", "no option"),
            ("count 5 --solid ball", "triangle, square or hexagon"),
            ("count 1e7 --shape square", "to 1000000"), ("count 5 --shape square --d 3", "--side2"),
            ("list --side 5", "did you mean '--side2'"), ("list --fil 5", "did you mean '--fits'"),
            ("list --copies", "--fits"), ("list --shape square --k 1", "solids"),
            ("show d1.1 --shape square", "no labels"), ("count 1..9 --d 3 --format svg", "all sides"),
            ("build --upto 1000001 --counts-only --shape hexagon", "to 1000000"),
            ("build --d 500000", "to 499999"), ("build --d 5 --upto 5", "without --upto"),
            ("build --d 5 --counts-only", "no count"), ("sql", "--file"),
            ("count 5 --format off", "text, csv, json, latex, longtable or svg"),
            ("count 5 --format svg", "1..100"),
            ("count 1..5 --explain", "single"), ("bfile A000045 --upto 5", "A178797"),
            ("bfile A178797", "--upto N or --check"), ("bfile A178797 --upto 0", "too small"),
            ("list --d 0", "too small"), ("show 13", "not a label"), ("show d6.1", "--dilations"),
            ("verify --format json", "no option"),
        ):
            self.refused(shlex.split(line), 2, cause)
        self.assertEqual(self.files(), [])

    def test_a_suggestion_says_what_it_means(self):
        self.refused(("count", 50, "--side", 7), 2, "did you mean '--side2'", "49 for a side of 7", "--d 7")
        self.refused(("cuont", 50), 2, "did you mean 'count' (count the octahedra")
        for command in COMMANDS:
            for option in re.findall(r"^  (--[\w-]{2,})", self.ok(command, "--help"), re.M):
                if option != "--solid":
                    self.assertRegex(self.octdb(command, option + "q").stderr,
                                     rf"did you mean '{option}' \(\w+ .+\)\?")

    def test_an_option_that_is_given_twice(self):
        self.use(40)
        for first in (("--shape", "cube"), ("--solid=cube",), ("--shape", "cube", "--shape", "square")):
            result = self.octdb("count", 5, *first, "--shape", "square")
            self.assertEqual(result.stdout, self.ok("count", 5, "--shape", "square"))
            self.assert_error(result, 0, "--shape was given more than once; using 'square', and not 'cube'")
        self.assertEqual(self.octdb("count", 5, "--d", 1, "--d=1", "--explain", "--explain").stderr, "")
        for words in ("--shape cube --solid cubes", "--format table --format text"):
            self.assertEqual(self.octdb("count", 5, *words.split()).stderr, "")

    def test_every_empty_list_says_so(self):
        self.use(40)
        for words in ("--side2 39", "--d 2", "--fits 1 --copies", "--k 5", "--k 49", "--d 3 --side2 2",
                      "--shape square --side2 7 --dilations", "--shape hexagon --fits 1x9x9 --limit 0"):
            for form in ("table", "json", "svg"):
                result = self.octdb("list", *words.split(), "--format", form)
                self.assertIn("the list is empty", result.stderr)
        for words in ("--d 3", "--d 3 --limit 0"):
            self.assertNotIn("empty", self.octdb("list", *words.split()).stderr)

    def test_alone_it_lists_the_commands(self):
        result = self.octdb()
        self.assertEqual((result.returncode, result.stdout), (2, ""))
        self.assertIn(self.ok("--help"), result.stderr)

    def test_spellings_of_numbers_and_of_shape(self):
        self.use(100)
        for n in ("1e2", "10^2", "1_00"):
            self.assertEqual(self.ok("count", n), "191575248\n")
        self.assertEqual(self.ok("count", 9, "--shape=cube"), self.ok("count", 9, "--solid", "cubes"))
        self.assertEqual(self.ok("count", 9, "--format=table"), self.ok("count", 9))
        self.assertEqual(self.ok("list", "--format=text"), self.ok("list"))

    def test_a_far_count_is_advised_without_classes(self):
        self.refused(("bfile", "A178797", "--upto", 10000), 1, "octdb build --upto 10000 --counts-only\n")

    def test_a_missing_catalog_is_not_created(self):
        for words in READERS:
            if words[0] != "identify":
                self.refused(words, 1, "no catalog at 'octahedra.db'", "run: octdb build --")
        self.refused(("build", "--upto", 5, "--db", "no/such.db"), 1, "No such file")
        self.assertEqual(self.files(), [])

    def test_which_catalog_is_meant(self):
        self.use(20)
        env = {"OCTDB_DB": str(model(40))}
        self.assertEqual(self.json("info", env={"OCTDB_DB": ""})["classes_upto"], 20)
        self.assertEqual(self.json("info", env=env)["classes_upto"], 40)
        self.assertEqual(self.json("--db", model(60), "info", env=env)["classes_upto"], 60)
        self.assertEqual(self.json("info", f"--db={model(60)}", env=env)["classes_upto"], 60)

    def test_awkward_paths_and_the_advice_for_them(self):
        names = ["a b.db", "é八面体.db", "a?mode=ro", "a#b", "a%20b%s", "it's", "file:x", ":memory:"]
        for name in names:
            advice = self.octdb("count", 5, "--db", name).stderr.split("run: octdb")[1]
            self.ok(*shlex.split(advice))
            self.assertEqual(self.ok("count", 5, "--db", name), "104\n")
        self.assertEqual(self.files(), sorted(names))

    @unittest.skipUnless(Path("/dev/shm").is_dir() and shutil.disk_usage("/dev/shm").free < 30e9,
                         "needs a file system with less than 30 GB free")
    def test_a_build_that_cannot_fit_is_refused_at_once(self):
        path = Path("/dev/shm") / f"{self.folder.name}.db"
        self.refused(("build", "--upto", 200000, "--db", path), 1, "MB of disk space")
        self.assertEqual(list(path.parent.glob(path.name + "*")), [])


class Help(Case):
    def options_of(self, command):
        return set(re.findall(r"^  (--[\w-]+)", self.ok(command, "--help"), re.M))

    def complete(self, *words):
        script = f"""source {shlex.quote(str(STAGE))}/share/bash-completion/completions/octdb
            COMP_WORDS=(octdb {shlex.join(words)}); COMP_CWORD={len(words)}
            _octdb; echo "${{COMPREPLY[@]}}" """
        return set(self.ok("-c", script, program="bash").split())

    def test_the_example_of_each_command_runs(self):
        self.assertRegex(self.ok("--version"), r"\Aoctdb \d+\.\d+\.\d+\n\Z")
        for command in ((), *((name,) for name in COMMANDS)):
            text = self.ok(*command, "--help")
            self.assertEqual(text, self.ok("help", *command))
            self.assertLessEqual(max(map(len, text.splitlines())), 80)
            script = f'PATH="{OCTDB.parent}:$PATH"' + text.split("Example:")[1]
            self.ok("-e", "-c", script, program="sh")

    def formats_of(self, command):
        words = ["1"] * (command in ("count", "show", "identify", "sql"))
        allowed = self.octdb(command, *words, "--format", "?").stderr.partition("choose")[2]
        return set(re.findall(r"\w+", allowed)) - {"or"}

    def assert_synopsis(self, command, text):
        """It has exactly the options of the table, but for --db and the alias."""
        self.assertEqual(set(re.findall(r"--[\w-]+", text)),
                         self.options_of(command) - {"--db", "--solid"}, command)

    def test_the_man_page_is_clean(self):
        result = subprocess.run(["mandoc", "-Tlint", MANUAL], capture_output=True, text=True)
        self.assertEqual((result.returncode, result.stdout + result.stderr), (0, ""))

    def test_every_synopsis_has_exactly_the_options_and_formats_of_its_command(self):
        manual, page = MANUAL.read_text(), (ROOT / "docs/commands.md").read_text()
        self.assertEqual(set(re.findall(r"^\.It Cm (\w+)", manual, re.M)), set(COMMANDS))
        self.assertEqual(set(re.findall(r"^## (\w+)", page, re.M)), set(COMMANDS))
        for command in COMMANDS:
            self.assert_synopsis(command, self.ok(command, "--help").split("\n\n")[0])
            in_manual = " ".join(re.findall(rf"^\.It Cm {command}\b.*", manual, re.M))
            in_manual = in_manual.replace("Fl ", "-").replace(" | ", "|").replace("Cm ", "")
            in_page = re.search(rf"^## {command}\n\n```\n(.*?)```", page, re.M | re.S)[1]
            for text in (in_manual, in_page):
                self.assert_synopsis(command, text)
                listed = "|".join(re.findall(r"--format ([\w|]+)", text))
                self.assertEqual(set(re.findall(r"\w+", listed)), self.formats_of(command), command)

    def test_completion_knows_what_the_help_does(self):
        self.assertEqual(self.complete(""), set(COMMANDS))
        for command in COMMANDS:
            self.assertEqual(self.complete(command, "--"), self.options_of(command) | {"--help"})
            if "--format" in self.options_of(command):
                self.assertEqual(self.complete(command, "--format", ""), self.formats_of(command))
        self.assertEqual(self.complete("--db", "info", "count", "--solid", "c"), {"cube"})
        self.assertEqual(self.complete("count", "--solid", "=", "t"), {"tetrahedron", "triangle"})
        self.assertEqual(self.complete("bfile", "A17"), {"A178797"})
        self.assertEqual(self.complete("build", "--upto", ""), set())
        self.assertEqual(self.complete("build", "--quiet", "--m"), {"--method"})
