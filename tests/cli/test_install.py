"""From the archive to an installed program."""

import os
import shutil
import unittest

from harness import ROOT, SANITIZED, Case

# A make of its own, that the one running the tests does not steer. -O0 is quicker to compile.
ALONE = {"MAKEFLAGS": "", "MFLAGS": "", "BUILD": "build/default", "CFLAGS": "-O0 -Werror"}


@unittest.skipIf(SANITIZED, "it compiles its own program")
class Install(Case):
    def make(self, folder, *words):
        return self.ok("-C", folder, *words, program="make", env=ALONE)

    def test_the_archive_builds_installs_and_uninstalls(self):
        self.make(ROOT, "dist", f"DISTDIR={self.folder}", f"BUILD={self.folder}/scratch")
        archive, = self.folder.glob("octdb-*.tar.gz")
        self.ok("-xzf", archive, program="tar")
        source = self.folder / archive.name.removesuffix(".tar.gz")

        output = self.ok("demo", program=source / "tools/bootstrap.sh", env=ALONE)
        self.assertEqual(output.splitlines()[-1], "5999883444")

        place = (f"DESTDIR={self.folder}/a root", "PREFIX=/opt")
        self.make(source, "install", *place)
        installed = [path for path in (self.folder / "a root").rglob("*") if path.is_file()]
        pages = [f"docs/{path.name}" for path in (ROOT / "docs").iterdir() if path.suffix != ".1"]
        self.assertEqual({os.path.relpath(path, self.folder / "a root/opt") for path in installed},
                         {"bin/octdb", "lib/octdb.so", "share/bash-completion/completions/octdb",
                          "share/man/man1/octdb.1",
                          *(f"share/doc/octdb/{name}" for name in ("README.md", "LICENSE", *pages))})
        self.assertIn("544", self.ok("shell", "--db", source / "octahedra.db", program=source / "octdb",
                                     input="SELECT grid_count(7);"))
        self.make(source, "clean")
        self.assertEqual([(source / name).exists() for name in ("build", "octdb", "octahedra.db")],
                         [False, False, True])

        shutil.rmtree(source)
        program = self.folder / "a root/opt/bin/octdb"
        self.ok("build", "--upto", 200, program=program)
        self.assertEqual(self.ok("count", 200, program=program), "5999883444\n")
        self.assertIn("544", self.ok("shell", program=program, input="SELECT grid_count(7);"))
        self.make(ROOT, "uninstall", *place)
        self.assertFalse(any(path.exists() for path in installed))

    def test_make_names_a_missing_package(self):
        (self.folder / "sqlite3.pc").write_text("Name: sqlite3\nDescription: a mock\nVersion: 3.40\n")
        only_sqlite = {**ALONE, "PKG_CONFIG_LIBDIR": str(self.folder), "PKG_CONFIG_PATH": ""}
        result = self.octdb("-C", ROOT, f"BUILD={self.folder}/build", program="make", env=only_sqlite)
        self.assertNotEqual(result.returncode, 0)
        self.assertIn("missing package: libcjson-dev", result.stderr)

    def test_ci_and_the_linter_name_what_they_lack_before_they_start(self):
        for name in ("bash", "dirname"):
            (self.folder / name).symlink_to(shutil.which(name))
        result = self.octdb(program=ROOT / ".ci/run", env={"PATH": str(self.folder)})
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertIn("missing program: micromamba", result.stderr)
        result = self.octdb("-C", ROOT, "lint", "CLANG_FORMAT=echo clang-format version 19.1.7",
                            f"BUILD={self.folder}/build", program="make", env=ALONE)
        self.assertNotEqual(result.returncode, 0)
        self.assertIn("not of LLVM 14", result.stderr)
