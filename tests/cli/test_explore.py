"""`list`, `show` and their exports."""

import csv
import io
import json
import re
import subprocess

import plain_geometry as geometry
from harness import Case, data, model, query


class List(Case):
    def setUp(self):
        super().setUp()
        self.use(500)

    def labels(self, *words):
        return [row["label"] for row in self.json("list", *words)]

    def test_csv_has_the_expected_classes(self):
        rows = csv.DictReader(io.StringIO(self.ok("list", "--d", "1..39", "--format", "csv")))
        self.assertEqual(list(rows), data("classes.tsv"))

    def test_selections_agree_with_the_views(self):
        for words, condition in (
            ((), "1"), (("--d", 231), "d = 231"), (("--d", "10..99"), "d BETWEEN 10 AND 99"),
            (("--fits", 20), "m <= 20"), (("--fits", 100, "--d", "60..9999"), "m <= 100 AND d >= 60"),
            (("--k", 21), "21 IN (SELECT value FROM json_each(k_values))"), (("--k", 2), "0"),
        ):
            expected = query(self.db, f"SELECT label FROM octahedra WHERE {condition} ORDER BY d, idx")
            self.assertEqual(self.labels(*words), [label for label, in expected], words)

    def test_dilations(self):
        rows = self.json("list", "--fits", 20, "--dilations")
        self.assertEqual(
            sorted(geometry.box_orbit(row["vertices"])[0] for row in rows if row["t"] > 1),
            sorted(geometry.box_orbit(json.loads(entry["vertices"]))[0]
                   for entry in data("paper-dilations.tsv")))
        self.assertEqual([(row["label"], row["t"], row["d"], row["m"])
                          for row in self.json("list", "--d", 6, "--dilations")],
                         [("d1.1", 6, 6, 12), ("d3.1", 2, 6, 8)])

    def test_the_table_is_aligned_and_narrow(self):
        for words in ((), ("--dilations",)):
            lines = self.ok("list", *words).splitlines()
            self.assertLessEqual(max(map(len, lines)), 100)
            self.assertEqual({line.rindex(" ") for line in lines}, {lines[0].index(" k_values")})

    def test_a_short_list_says_why(self):
        for words, notice, rows in ((("--d", 39, "--limit", 2), "--limit cut", 2),
                                    (("--d", 39, "--limit", 7, "--dilations"), r"\A\Z", 7),
                                    (("--d", 9), "only irreducible.* --dilations", 1),
                                    (("--d", 9, "--fits", 11), r"\Aoctdb: the list is empty.*\n\Z", 0),
                                    (("--fits", 3), r"\A\Z", 1),
                                    (("--shape", "square", "--side2", 25), "reducible squares", 2),
                                    (("--d", 40), "even d.* --dilations", 0),
                                    (("--k", 35), "no class has this k", 0),
                                    (("--k", 499), "ends where the catalog does, at d = 500", 1)):
            result = self.octdb("list", *words, "--format", "json")
            self.assertRegex(result.stderr, notice)
            self.assertEqual((result.returncode, len(json.loads(result.stdout))), (0, rows))

    def test_a_closed_pipe_ends_it_quietly(self):
        process = self.start("list", "--format", "json")
        process.stdout.readline()
        process.stdout.close()
        self.assertEqual((process.wait(), process.stderr.read()), (0, ""))

    def test_gp_reads_the_export_and_finds_the_edges(self):
        (self.folder / "list.gp").write_text(self.ok("list", "--format", "gp"))
        script = """
            read("list.gp");
            column(name) = select(x -> x == name, octahedra_columns, 1)[1];
            edges(o) = my(v = o[column("vertices")], d = o[column("d")]); \\
                sum(i = 1, 6, sum(j = 1, i, norml2(v[i] - v[j]) == 2 * d^2));
            print(#octahedra, " ", Set(apply(edges, octahedra)), " ", octahedra[8][1]);
        """
        self.assertEqual(self.ok("-q", "-f", program="gp", input=script), "3345 [12] d13.2\n")

    def test_gp_reads_an_export_that_its_stack_cannot_hold(self):
        (self.folder / "list.gp").write_text(self.ok("list", "--format", "gp", "--db", model(2000)))
        (classes,), = query(model(2000), "SELECT count(*) FROM octahedra")
        script = 'read("list.gp");\nprint(#octahedra, " ", type(octahedra), " ", octahedra[8][1])'
        self.assertEqual(self.ok("-q", "-f", program="gp", input=script), f"{classes} t_LIST d13.2\n")

    def test_python_reads_the_sage_export(self):
        for words in (("--d", "1..99", "--dilations"), ("--d", 2)):
            names = {}
            exec(self.ok("list", *words, "--format", "sage"), names)
            self.assertEqual(names["octahedra"], self.json("list", *words))

    def test_the_maple_export_is_two_assignments_of_lists(self):
        text = self.ok("list", "--d", 39, "--format", "maple")
        lists = re.fullmatch(r"octahedra_columns := (.*):\noctahedra := (.*):\n", text, re.S)
        names, rows = map(json.loads, lists.groups())
        self.assertEqual([dict(zip(names, row)) for row in rows], self.json("list", "--d", 39))


class Show(Case):
    def setUp(self):
        super().setUp()
        self.use(500)

    def test_every_expected_class(self):
        for row in data("classes.tsv"):
            shown = self.json("show", row["label"], "--orbit")
            vertices = json.loads(row["vertices"])
            for name in ("d", "idx", "m", "omega", "orientations", "a", "b", "c", "k_values", "vertices"):
                self.assertEqual(shown[name], json.loads(row[name]))
            self.assertEqual([tuple(map(tuple, image)) for image in shown["orbit"]],
                             geometry.box_orbit(vertices))
            self.assertEqual([(f["k"], f["a"], f["b"], f["c"]) for f in shown["faces"]],
                             geometry.faces(vertices))
            for vertex in vertices:  # each is the centre of a face of the dual cube
                steps = [geometry.minus(corner, vertex) for corner in shown["dual_cube"]]
                near = [step for step in steps if geometry.dot(step, step) == 2 * shown["d"] ** 2]
                self.assertEqual((len(near), [sum(axis) for axis in zip(*near)]), (4, [0, 0, 0]))

    def test_spellings_and_scale(self):
        self.assertEqual(len({self.ok("show", label) for label in ("d13.2", "D13.2", "13.2")}), 1)
        shown = self.json("show", "d3.1", "--scale", 5)
        self.assertEqual([shown[name] for name in ("side_exact", "volume", "box", "polynomial")],
                         ["15*sqrt(2)", "4500", [20, 20, 20], "4(k-19)^3"])
        self.assertEqual(self.json("show", "d1.1")["volume"], "4/3")
        self.refused(("show", "d13.3"), 1, "the last of that side is d13.2")
        self.refused(("show", "d3.1", "--scale", 250000001), 2, "beyond the limit")

    def test_meshes_face_outwards(self):
        for row in data("classes.tsv"):
            lines = self.ok("show", row["label"], "--format", "off").splitlines()
            self.assertEqual(lines[:2], ["OFF", "6 8 12"])
            numbers = [list(map(int, line.split())) for line in lines[2:]]
            corners = ([numbers[i] for i in face[1:]] for face in numbers[6:])
            six_volumes = sum(geometry.dot(a, geometry.cross(b, c)) for a, b, c in corners)
            self.assertEqual(six_volumes, 8 * int(row["d"]) ** 3)

    def test_assimp_reads_the_mesh(self):
        for words, faces in (((), 8), (("--orbit",), 32)):
            (self.folder / "m.off").write_text(self.ok("show", "d3.1", *words, "--format", "off"))
            report = subprocess.check_output(["assimp", "info", self.folder / "m.off"], text=True)
            self.assertRegex(report, rf"Faces: +{faces}\n")
            self.assertRegex(report, r"Maximum point +\(4.0+ 4.0+ 4.0+\)")
