"""Tables of points with a header that names x, y and z."""

import csv
import io
import itertools
import json

from harness import Case
from test_pasted import INPUTS

TETRAHEDRON = [[2, 2, 2], [2, 4, 4], [4, 2, 4], [4, 4, 2]]  # any three of its points are a triangle
TRIANGLE = [[0, 2, 2], [5, 7, 0], [7, 0, 1]]  # any other order of the axes gives other points
ROWS = "B,4,4,2\nC,4,2,4\nD,2,4,4\n"


class Columns(Case):
    def identify(self, text, file="-"):
        return self.octdb("identify", file, "--format", "json", input=text, encoding="utf-8")

    def assert_read(self, text, vertices, *notice, file="-"):
        with self.subTest(text or file):
            result = self.identify(text, file)
            if notice:
                self.assert_error(result, 0, *notice)
            else:
                self.assertEqual((result.returncode, result.stderr), (0, ""))
            self.assertEqual(json.loads(result.stdout)["vertices"], vertices)

    def test_the_sample_files(self):
        self.assert_read("", TETRAHEDRON, file=INPUTS / "hash-in-a-label.csv")
        self.assert_read("", TETRAHEDRON, file=INPUTS / "number-in-a-label.csv")
        self.assert_read("", TETRAHEDRON, "columns 'id' and 'mass' were passed over",
                         file=INPUTS / "further-columns.csv")
        self.assert_error(self.identify("", INPUTS / "empty-cell.csv"), 1, "line 3: ", "no number for x")

    def test_the_other_fields_may_hold_anything(self):
        labels = ("Point #1", "50% // up", 'a, "b"; c\td', "two\n\nlines", "v(0,0,0", "NaN", "\u2019tis -",
                  "see /* 3", "")
        for label, delimiter, place in itertools.product(labels, ",;\t", range(4)):
            rows = [["x", "y", "z"]] + [list(point) for point in TETRAHEDRON]
            for row, name in zip(rows, ("Point #", "A", "B", "C", label)):
                row.insert(place, name)
            text = io.StringIO()
            csv.writer(text, delimiter=delimiter).writerows(rows)
            self.assert_read(text.getvalue(), TETRAHEDRON)

    def test_a_stray_quote_hides_no_row(self):
        self.assert_read('x,y,z,name\n2,2,2,"A\n4,4,2,B\n4,2,4,C\n2,4,4,D\n', TETRAHEDRON)
        self.assert_read('x,y,z,colour\n2,2,2,red\n4,4,2,"\n4,2,4,"\n2,4,4,blue\n', TETRAHEDRON)
        self.assert_read('colour,x,y,z\nred,2,2,2\n",+4,+4,+2\n",+4,+2,+4\nblue,2,4,4\n', TETRAHEDRON)
        self.assert_read('x,y,z,note\n2,2,2,red\n4,4,2," \n4,2,4," \n2,4,4,blue\n', TETRAHEDRON)
        self.assert_read('x\ty\tz\tn\n2\t2\t2\t"top\n4\t4\t2\tside"\n4\t2\t4\tC\n2\t4\t4\tD', TETRAHEDRON)

    def test_a_comment_holds_no_header_and_no_row(self):
        self.assert_read("/* old:\nz,y,x\n1,2,3\n*/\n0,2,2\n5,7,0\n7,0,1\n", TRIANGLE, "passed over")
        self.assert_read("x,y,z\n0,2,2\n(*\n9,9,\n*)\n5,7,0\n7,0,1\n", TRIANGLE, "passed over")

    def test_the_first_heading_may_be_a_number_sign(self):
        self.assert_read("#,name,x,y,z\n1,Point #1,2,2,2\n2,B,4,4,2\n3,C,4,2,4\n4,D,2,4,4",
                         TETRAHEDRON, "'#'")

    def test_a_sheet_with_many_empty_rows(self):
        self.assert_read("x\ty\tz\n0\t2\t2\n5\t7\t0\n7\t0\t1\n" + "\t\t\n" * 65000, TRIANGLE)

    def test_the_header_gives_the_order(self):
        for head in ("z,m,x,y", '"Z","M","X","Y"', "z (mm), m, x (mm), y (mm)", "z,m,x,y # one, two",
                     "sep=,\nMy points,,,\nz,m,x,y\n\n# as measured", "z,m,x,y\nmm,kg,mm,mm"):
            self.assert_read(head + "\n2,9,0,2\n0,8,5,7\n1,7,7,0\n", TRIANGLE, "order z, x, y", "column '")
        self.assert_read("name,x,y,z\n------\nPoint #1,2,2,2\n" + ROWS, TETRAHEDRON)

    def test_a_further_column_is_never_a_coordinate(self):
        self.assert_read(",x,y,z\n0,0,2,2\n1,5,7,0\n2,7,0,1\n", TRIANGLE, "the column 1 were passed over")
        self.assert_error(self.identify("x,y,z,w\n1,0,2,2\n2,5,7,0\n3,7,0,1\n"), 1, "not an equilateral")
        self.assert_read("x;y;z;w\n0;2;2;0,5\n5;7;0;0,5\n7;0;1;1/2", TRIANGLE, "the column 'w'")
        wide = "".join(row + ",7" * 40 + "\n" for row in ("x,y,z", "0,2,2", "5,7,0", "7,0,1"))
        self.assert_read(wide, TRIANGLE, "'7' and any others were passed over")

    def test_a_spoilt_row_is_refused_by_its_line(self):
        for cells, cause in ((",2,2", "no number for x"), ("2,2", "no number for z"), ("2,,", "for y"),
                             ("2,two,2", "'two' is not"), ("2,2,2.5", "'2.5' is a fraction"),
                             ("about 2,2,2", "'about 2' is not"),
                             ("1/2,1/2,1/2", "is a fraction"), ("2,(2),2", "'(2)' is not"),
                             ('"2,0",2,2', "'2,0")):
            for text, line in ((f"Point #1,{cells}\n{ROWS}", 2), (f"{ROWS}Point #1,{cells}", 5)):
                self.assert_error(self.identify("name,x,y,z\n" + text), 1, f"line {line}: ", cause)
        for cells in ("2", "2,2", "2,,"):
            self.assert_error(self.identify(f"name,x,y,z\n{ROWS}\nPoint #1,{cells}"), 1, "line 6: ")
        self.assert_error(self.identify("name,x,y,z\n\nApex,2,,\n" + ROWS), 1, "line 3: ")
        self.assert_error(self.identify("x,y,z,m\n,2,2,2\n4,4,2,\n4,2,4,\n2,4,4,"), 1, "line 2: ")
        self.assert_error(self.identify("id,x,y,z\n2,2,2\n3,4,4,2\n4,4,2,4\n5,2,4,4"), 1, "line 2: ")

    def test_what_is_no_point_is_told(self):
        table = "name,x,y,z\nPoint #1,2,2,2\n" + ROWS
        for line in ("E,,,", "# E,9,9,9", "% E,9,9,9", "(4 rows)", "Ionascu, 2010", "\nside,7,,", "count,4,,",
                     "\nrange,2,4,", "by,Ionascu, 2010, arXiv"):
            self.assert_read(table + line, TETRAHEDRON, "passed over")
        self.assert_read(f"name,x,y,z\nA,2,2,2\n{ROWS}centre,3,3,3", TETRAHEDRON, "'centre,3,3,3' was")
        self.assert_read(f"name,x,y,z\nA,about 2,2,2\n{ROWS}", TETRAHEDRON, "about")
        self.assert_read(table.replace("2,2,2", "2,2,2 # or 1,2"), TETRAHEDRON, "'# or 1,2' was passed over")

    def test_rows_that_do_not_fit_the_header_are_read_as_prose(self):
        for text in ("x,y,z\n(0,2,2)\n(5,7,0)\n(7,0,1)", "x,y,z\n[[0,2,\n2],[5,7,0],[7,0,1]]",
                     '"z"\t"y"\t"x"\n"1"\t2\t2\t0\n"2"\t0\t7\t5\n"3"\t1\t0\t7',
                     "name\tx\ty\tz\nA\t\t0\t2\t2\nlong_name\t5\t7\t0\nC\t\t7\t0\t1"):
            self.assertEqual(json.loads(self.identify(text).stdout)["vertices"], TRIANGLE, text)

    def test_a_label_hides_no_row_even_if_that_does_not_fit(self):
        for row in ("Point #1,(2,2,2)", "Point #1,top,2,2,2", "Point #1,2,2,2,2", "http://a.b,2,2,(2)"):
            self.assert_error(self.identify(f"name,x,y,z\n{row}\n{ROWS}"), 1, "line 2: ")
        self.assert_read("x,y,z,name\n0,2,2,A\n5,7,0,top,left\n7,0,1,C", TRIANGLE, "line 3: ")

    def test_a_row_of_totals_is_set_aside_from_a_solid(self):
        self.assert_read("id,x,y,z\n1,2,2,2\n2,4,4,2\n3,4,2,4\n4,2,4,4\nsum,12,12,12",
                         TETRAHEDRON, "line 6: ")

    def test_without_such_a_header_a_long_label_makes_no_title(self):
        self.assert_error(self.identify("top left,,2,2\n" + ROWS), 1, "line 1: ", "further point")
