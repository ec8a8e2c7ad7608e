#include <stdlib.h>
#include <string.h>

#include "helpers/check.h"
#include "read/dialects.h"
#include "read/pasted.h"
#include "read/points.h"
#include "write/notation.h"

#define TRIANGLE "[[0,2,2],[5,7,0],[7,0,1]]"
#define ROWS "0 2 2\n5 7 0\n7 0 1\n"
#define COLUMNS "[[0,5,7],[2,7,0],[2,0,1]]"

static struct error notice; /* of the last reading */

static FILE *file_of(const char *text)
{
    FILE *file = tmpfile();
    assert_true(file != NULL && fputs(text, file) >= 0 && fseek(file, 0, SEEK_SET) == 0);
    return file;
}

static bool read_points(const char *text, struct figure *figure, struct error *error)
{
    FILE *file = file_of(text);
    const bool ok = points_read(file, figure, &notice, error);
    assert_int_equal(fclose(file), 0);
    return ok;
}

TEST(points_in_every_form)
{
    /* NOLINTBEGIN(bugprone-suspicious-missing-comma): long texts are split */
    static const char *const forms[] = {
        "[[-3,2,2],[2,7,0],[4,0,1]]",
        "> T := {[-3, 2, 2], [2, 7, 0], [4, 0, 1]}:",
        "{[-3, 2, 2], [2,\n7, 0], [4, 0,\n 1]}.",
        "Matrix([[-3,2,2],[2,7,0],[4,0,1]]);",
        "[<-3,2,2>, <2,7,0>, <4,0,1>]",
        "(* a comment,\n 1 2 3 *) {{-3, 2, 2}, {2., 7., 0.}, {4, 0, 1}}",
        "Out[12]= {{-3, 2, 2}, {2, 7, 0}, {4, 0, 1}}",
        ">>> points = [(-3, 2, 2), (2, 7, 0), (4, 0, 1),]  # 1 2 3",
        "import numpy as np\nnp.array([[-3, 2, 2],\n [2, 7, 0],\n [4, 0, 1]], dtype=int)",
        "[[-3.  2.  2.]\n [ 2.  7.  0.]\n [ 4.  0.  1.]]",
        "{\n \"name\": \"triangle\",\n \"vertices\": [\n[\n-3,\n2,\n2\n],\n[2,7,0],[4,0,1]]\n}",
        "[{\"x\": -3, \"y\": 2, \"z\": 2}, {\"x\": 2, \"y\": 7, \"z\": 0}, {\"x\": 4, \"y\": 0, "
        "\"z\": 1}]",
        "[-3,2,2; 2,7,0; 4,0,1]",
        "M = [-3,2,2;\n 2,7,0;\n 4,0,1];",
        ">>> points = [[-3,2,2],\n... [2,7,0],\n... [4,0,1]]\n>>> ",
        "> P[1] := [-3,2,2]:\n> P[2] := [2,7,0]:\n> P[3] := [4,0,1]:",
        "T \xE2\x89\x94 [[-3,2,2],\n> [2,7,0],[4,0,1]]",
        "Out[2]//InputForm= {{-3,2,2},{2,7,0},{4,0,1}}",
        "%1 = [[-3,2,2],[2,7,0],[4,0,1]]",
        "x = [(np.int64(-3), np.float64(2.0), 2), (2, 7, 0), (4, 0, 1)]",
        "{\"d\": 3, \"note\": \"my #1\", \"vertices\": [[-3,2,2],[2,7,0],[4,0,1]], \"rgb\": "
        "[0,1,1]}",
        "-3|2|2\n2|7|0\n4|0|1",
        "name,x,y,z\nA,-3,2,2\nB,2,7,0\nC,4,0,1",
        "Column 1,Column 2,Column 3\n-3,2,2\n2,7,0\n4,0,1",
        "Figure 2, page 5\nx[0],x[1],x[2]\n-3,2,2\n2,7,0\n4,0,1",
        "Off axis: sides < 10\nExported 2024-01-02 10:00\nside = 7\n-3,2,2\n2,7,0\n4,0,1",
        "3 points of a triangle in {0,1,...,n}^3\nx (mm) y (mm) z (mm)\n-3,2,2\n2,7,0\n4,0,1",
        "-3 2 2; 2 7 0; 4 0 1",
        "-3,2,2 2,7,0 4,0,1",
        "(-3,2,2) (2,7,0) (4,0,1)",
        "A = (-3,2,2)\nB = (2,7,0)\nC = (4,0,1)",
        "x,y,z\n-3,2,2\n2,7,0\n4,0,1\n",
        "sep=;\r\nThe triangle of Section "
        "2\r\n;;\r\n\"x\";\"y\";\"z\"\r\n-3;2;2;\r\n;;\r\n2;7;0;\r\n4;0;1;\r\n",
        "-3\t2\t2\r2\t7\t0\r4\t0\t1",
        "3\n% a comment\n-3 2 2 // one\n\n+2 7 0\n4 0 1\n",
        "OFF\n# a comment\n3 1 3\n-3 2 2\n2 7 0\n4 0 1\n3 0 1 2\n",
        "OFF 3 1 0\n-3 2 2\n2 7 0\n4 0 1\n3 0 1 2 0.5 0.5 0.5\n",
        "\xEF\xBB\xBF\xE2\x88\x92"
        "3\xC2\xA0"
        "2 2\n2 7 0\n4 0 1",
        "-3.0 2.00 2.0e+00\n20e-1 .7E1 -0.0\n4 0 1",
        "-3.000 2.000 2.000\n2.000 7.000 0.000\n4.000 0.000 1.000",
        "1 -3 2 2\n2 2 7 0\n3 4 0 1",
        "-3 2 2 1\n2 7 0 1\n4 0 1 1",
        "1) -3 2 2\n2) 2 7 0\n3) 4 0 1",
        "{@ (-3 2 2), (2 7 0), (4 0 1) @}",
        "x,y,z\n-,-,-\n-3,2,2\n2,7,0\n4,0,1",
        "name,y,z,x\nA,2,2,-3\nB,7,0,2\nC,0,1,4",
        "x -3 2 4\ny 2 7 0\nz 2 0 1",
        "{'x': [-3, 2, 4], 'y': [2, 7, 0], 'z': [2, 0, 1]}",
        "Transpose[{{-3,2,4},{2,7,0},{2,0,1}}]",
        "M = [-3 2 4; 2 7 0; 2 0 1]'",
        "z = [(-3;2;2), (2;7;0), (4;0;1)] \\\\ d = 5, see [1]",
        "Points (mm\nA = -3; 2; 2\nB = 2; 7; 0\nC = 4; 0; 1",
        "? T = [[-3,2,2],[2,7,0],[4,0,1]]\n%1 = \033[0;35m[[-3, 2, 2], [2, 7, 0], [4, 0, "
        "1]]\033[0m",
        "- \xE2\x9F\xA8-3, 2, 2\xE2\x9F\xA9\n- \xE2\x9F\xA8 2, 7, 0\xE2\x9F\xA9\n- (4, 0, 1)",
    };
    /* NOLINTEND(bugprone-suspicious-missing-comma) */
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        struct figure figure;
        struct error error;
        if (!read_points(forms[i], &figure, &error))
            fail_msg("%s: %s", forms[i], error.message);
        assert_string_equal(notation_figure(&figure).chars, "[[-3,2,2],[2,7,0],[4,0,1]]");
    }
}

TEST(bad_points_name_the_line_and_the_cause)
{
    static const char *const cases[][2] = {
        {"", "found no points"},
        {"x y z\n", "found no points"},
        {"0 0 0\n1 1.5 0\n", "line 2: '1.5' is a fraction"},
        {"0 0 0\n1 1/2 0\n", "line 2: '1/2' is a fraction"},
        {"0 0 3.0000000000000000000001", "is a fraction"},
        {"0 0 1e-400", "is a fraction"},
        {"0 0 1000000001", "line 1: '1000000001' is too large"},
        {"0 0 -1e99999999999999999999", "is too large"},
        {"0 0 0\n1 1 0\n1 0 1\n\n0 0 0\n", "line 5: '0 0 0' is a repeated point"},
        {"0 0 0\n1 1\n1 0 1\n", "line 2: '1 1' is not a point"},
        {"0,0;1,0;1,0\n", "'0,0' is not a point of three whole numbers; give three coordinates"},
        {"0 0 0\n1 1 NaN\n", "line 2: 'NaN' is not a whole number"},
        {"0 0 0\r\n1 1 5\xC2\xB2\xF0\x9D\x9C\x8B\r\n",
         "line 2: '5\xC2\xB2\xF0\x9D\x9C\x8B' is not"},
        {"0 0 0\n1 1 5\xB0\n", "line 2: '5\xC2\xB0' is not"},
        {"[[[[[[[[[[[[[[[[[[", "found no points"},
        {"0 0 0 /* 1 1 0", "comment that is never closed"},
        {"0 0 1;0 0 2;0 0 3;0 0 4;0 0 5;0 0 6;0 0 7;0 0 8;0 0 9", "more than 8 points"},
        {"\x01\x02\x03\x04", "not a text file"},
        {"[{\"y\":7,\"x\":5,\"z\":0}]", "keys in the order x, y, z"},
        {"OFF\n3 2 0\n0 0 .5\n1 1 0\n1 0 1\n3 0 1 2\n3 0 2 1\n3 1 0 2",
         "line 3: '.5' is a fraction"},
        {"(\\overline{12},0,0), (0,12,0), (0,0,12)",
         "'\\overline{12}' has a sign that is not read"},
        {"(&#8722;1,0,0), (0,1,0), (0,0,1)", "'&#8722;1' has a sign"},
        {"(\\pm 1,\\mp 1,0), (\\pm 1,0,\\mp 1), (0,\\pm 1,\\mp 1)", "'\\mp 1' has a sign"},
        {"z axis,y,x\n2,2,0\n0,7,5\n1,0,7", "line 1: 'z axis,y,x' may reorder the axes"},
        {"x = [2,2,5,5]\ny = +-[2,5,2,5]\nz = [2,5,5,2]", "is not a point"},
        {"name,x,y,z\ntop left,,0,0\nB,0,2,2\nC,2,0,2\nD,2,2,0",
         "line 2: 'top left,,0,0' has no number for x"},
        {"&minus;(1,0,0), (0,1,0), (0,0,1)", "is arithmetic"},
        {"A -\\bigl(1,0,0\\bigr), (0,1,0), (0,0,1)", "is arithmetic"},
        {"1,000\t2\t2\n1,005\t7\t0\n1,007\t0\t1", "line 1: '1,000' has a comma inside a number"},
        /* Each of these, read leniently, would give another figure than was meant. */
        {"OFF\n4 4 6\n0 0 0\n1 1 0\n1 0 1\n", "announces 4 points"},
        {"[[0,0,0],[1,1,0],\n[1,0,1]", "line 1: '[' has no partner"},
        {"[0,0,0],[1,1,0],\n[1,0,1]]", "line 2: ']' has no partner"},
        {"[[0,0,0],[1,1,0],[1,0,1], D]", "'D' may be a further point"},
        {"[[0,0,0],[1,1,0],[1,0,1], ...]", "'...' may be a further point"},
        {"0 0\n1 1 0\n1 0 1\n0 1 1\n", "line 1: '0 0' may be"},
        {"O 0 0\n1 1 0\n1 0 1\n0 1 1\n", "line 1: 'O 0 0' may be"},
        {"O,O,0\n1 1 0\n1 0 1\n0 1 1\n", "line 1: 'O,O,0' may be"},
        {"First: 0 0\n1 1 0\n1 0 1\n0 1 1\n", "line 1: 'First: 0 0' may be"},
        {"0,zero,0\n1 1 0\n1 0 1\n0 1 1\n", "line 1: '0,zero,0' may be"},
        {"0.0.0\n1 1 0\n1 0 1\n0 1 1\n", "line 1: '0.0.0' may be"},
        {"x,y,z\n0,,\n1,1,0\n1,0,1\n0,1,1\n", "line 2: '0,,' has no number for y"},
        {"A,0,0,0\nB,1,1,0\nC,1,0,1\nD,,,\n", "line 4: 'D' may be"},
        {"x,y,z\nNaN,NaN,NaN\n1,1,0\n1,0,1\n0,1,1\n", "line 2: 'NaN' is not a whole number"},
        {"[10^3,10^3,10^3]\n[0,0,1000]\n[0,1000,0]\n[1000,0,0]", "line 1: '10^3'"},
        {"#DIV/0!,0,0\n1,1,0\n1,0,1\n0,1,1\n", "line 1: '#DIV/0!' is not a whole number"},
        {"0 0 0\n1 1 0\n1 0 1\n#N/A 1 1\n", "line 4: '#N/A' is not a whole number"},
        {"0 0 0\n1 1 0\n1 0 1\nD 011\n", "line 4: 'D 011' may be"},
        {"(+-1,0,0), (0,1,0), (0,0,1)", "not a"},
        {"(--1,0,0), (0,1,0), (0,0,1)", "'--1' is not"},
        {"0 0 0\n1 1 0\n1 0 1//2\n", "line 3: '1//2' is not"},
        {"2 {{0,0,0},{1,1,0},{1,0,1}}", "is arithmetic"},
        {"1 0 0 0\n2 1 1 0\n4 1 0 1\n", "line 3: '4 1 0 1'"},
        {"Normal (1,1,1)\n1,0,0\n0,1,0\n0,0,1\n", "line 1: '1,1,1' may be"},
        {"Normal: 1 1 1\n1 0 0\n0 1 0\n0 0 1\n", "one tetrahedron or as another triangle"},
        {"1 0 0 1\n1 0 1 0\n1 1 0 0\n", "one triangle or as another tetrahedron"},
        {"a=1, b=1, c=1\n1,0,0\n0,1,0\n0,0,1\n", "line 1: 'a=1, b=1, c=1' may be"},
        {"{\"v\":[[0,0,0],[1,1,0],[1,0,1]],\"color\":[0,1,1]}", "'0,1,1' may be"},
        {"{\"x\":[1,0,1],\"y\":[1,1,0],\"z\":[0,0,0]}", "not an equilateral triangle"},
        {"0 1 1\n0 1 0\n0 0 1\n", "not an equilateral triangle"}, /* its columns are one */
        {"[{\"vertices\": [[0,0,0]]}, {\"vertices\": [[1,1,0]]}]", "one figure at a time"},
        {"Transpose[{{0,2,2},{5,7,0},{7,0,1}}]", "not an equilateral triangle"},
        {"2 \xC3\x97 {(1,0,0),(0,1,0),(0,0,1)}", "is arithmetic"},
        {"2 (1,0,0), 2 (0,1,0), 2 (0,0,1)", "'2' is arithmetic"},
        {"1/2 {(2,0,0), (0,2,0), (0,0,2)}", "'1/2' is arithmetic"},
        {"\xC2\xBD{(2,0,0),(0,2,0),(0,0,2)}", "is arithmetic"},
        {"2\\,\\left[(1,0,0),(0,1,0),(0,0,1)\\right]", "is arithmetic"},
        {"\\frac12 \\begin{pmatrix} 2&0&0\\\\0&2&0\\\\0&0&2\\end{pmatrix}", "is arithmetic"},
        {"\xE2\x88\x93(1,0,0), (0,1,0), (0,0,1)", "(1,0,0)' is arithmetic"},
        {"(1,0,0), (0,1,0), (0,0,1) and their negatives", "'and their negatives' may be"},
        {"(1,0,0), (0,1,0), (0,0,1), ...", "'...' may be"},
        {"(0,0,0), (0,1,1), (1,0,1), 1,1,2", "'1,1,2' may be"},
        {"- 1 0 0\n0 1 0\n0 0 1", "line 1"},
        {"k*[[0,0,0],[1,1,0],[1,0,1]]", "is arithmetic"},
        {TRIANGLE "^2", "']^2' is arithmetic"},
        {TRIANGLE "\xC2\xB2", "is arithmetic"},
        {"np.array(" TRIANGLE ", dtype=int) * 2", "is arithmetic"},
        {"2*[Point3D(0,2,2), Point3D(5,7,0), Point3D(7,0,1)]", "is arithmetic"},
        {"[\n[0,2,2],\n[5,7,0],\n[7,0,1],\n] + v", "is arithmetic"},
        {"(0,2,2^t), (5,7,0), (7,0,1)", "'2^t' is not a whole number"},
        {TRIANGLE " @ R", "is arithmetic"},
        {COLUMNS, "but the columns form one"},
        {"M = " COLUMNS "\nM.T", "but the columns form one"},
        {"4 5\n1 0 2 2\n1 5 7 0\n1 7 0 1", "'4 5' may be"},
        {TRIANGLE "\nfaces (1,2,3), (4,5,6), (7,8,9)", "'7,8,9' may be"},
        {"Matrix([[0,0,0],[1,1,0],[1,0,1]])/2", "is arithmetic"},
        {"\\frac{1}{2}\\begin{pmatrix}0&0&0\\\\1&1&0\\\\1&0&1\\end{pmatrix}", "is arithmetic"},
        {"1.0e+03 *\n0 0 0\n1 1 0\n1 0 1\n0 1 1\n", "is arithmetic"},
        {"{{2 k,0,0},{0,2 k,0},{0,0,2 k},{0,0,0}}", "'k' is not a whole number"},
        {"H-representation\n1 1 0 0\n1 -1 0 0\n1 0 1 0\n1 0 -1 0\n1 0 0 1\n1 0 0 -1",
         "marks faces"},
        {"0 0 0\n1.000 1.000 0\n1.000 0 1.000\n0 1.000 1.000\n", "'1.000' may mean thousands"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct figure figure;
        struct error error = {0};
        if (read_points(cases[i][0], &figure, &error) || strstr(error.message, cases[i][1]) == NULL)
            fail_msg("%s: %s", cases[i][0], error.message);
    }
}

/* Each text holds the same triangle. An empty notice means that there must be none. */
TEST(only_a_reading_that_is_not_plain_has_a_notice)
{
    static const char *const cases[][2] = {
        {ROWS, ""},
        {"# the triangle of Figure 2\nx,y,z\n" ROWS,
         "'# the triangle of Figure 2' was passed over"},
        {"# z y x\n" ROWS, "'# z y x' was passed over"},
        {"# \"points\": [[0,0,0]]\n" ROWS, "line 1: '# \"points\": [[0,0,0]]' was passed over"},
        {"x y z\n" ROWS "drawn with the axes y z x",
         "line 5: 'drawn with the axes y z x' was passed"},
        {"In [4]: T <- " TRIANGLE "\nOut[4]: " TRIANGLE, ""},
        {"P1 = (0,2,2)^T, P2 = (5,7,0)^T, P3 = (7,0,1)^T", ""},
        {"[[0,2,2]~, [5,7,0]~, [7,0,1]~]", ""},
        {"Transpose[" TRIANGLE "]'", ""},
        {"Is this regular: " TRIANGLE "?", "'Is this regular' and line 1: '?' were passed over"},
        {"z\ty\tx\n2\t2\t0\n0\t7\t5\n1\t0\t7", "in the order z, y, x"},
        {"(y, z, x)\n(2,2,0)\n(7,0,5)\n(0,1,7)", "in the order y, z, x"},
        {"z (mm),y (mm),x (mm)\n2,2,0\n0,7,5\n1,0,7", "in the order z, y, x"},
        {"the name,z,y,x,note\nA,2,2,0,\nB,0,7,5,\nC,1,0,7,", "in the order z, y, x"},
        {"| z | y | x |\n|---|---|---|\n| 2 | 2 | 0 |\n| 0 | 7 | 5 |\n| 1 | 0 | 7 |",
         "order z, y, x"},
        {"\\begin{tabular}{rrr} $z$ & $y$ & $x$ \\\\ "
         "\\hline\n2&2&0\\\\0&7&5\\\\1&0&7\\end{tabular}",
         "order z, y, x"},
        {"name z y x\n0 A 2 2 0\n1 B 0 7 5\n2 C 1 0 7", "order z, y, x"},
        {"z = [2,0,1]\ny = [2,7,0]\nx = [0,5,7]", "for the points; the coordinates were taken in"},
        {"Off\n" ROWS, ""},
        {"x<-c(0,5,7)\ny <- c(2,7,0)\nz <- c(2,0,1)", "the columns were taken for the points"},
        {"X = (0,2,2), Y = (5,7,0), Z = (7,0,1)", ""},
        {"np.array(" COLUMNS ").transpose()", "the columns were taken for the points"},
        {"sorted by z, y, x\n" ROWS, "line 1: 'sorted by z, y, x' was passed over"},
        {"sorted by z, y, x\n0,2,2\n5,7,0\n7,0,1", "'sorted by z, y, x' was passed over"},
        {"order z y x\n" ROWS, "'order z y x' was passed over"},
        {"order: z y x\nA 0 2 2\nB 5 7 0\nC 7 0 1", "'order: z y x' was passed over"},
        {"order z y x\nT = [[0,2,2],\n[5,7,0],\n[7,0,1]]", "'order z y x' was passed over"},
        {"z y x\nis the order of the sort\n" ROWS, "line 1: 'z y x' and line 2: 'is the order"},
        {"Do not transpose " TRIANGLE, "'Do not transpose' was passed over"},
        {"0 0 2 2\n1 5 7 0\n2 7 0 1", "dropped as an index"},
        {"1 0 2 2\n1 5 7 0\n1 7 0 1", "a leading 1 was dropped"},
        {"0 2 2 1\n5 7 0 1\n7 0 1 1", "a final 1 was dropped"},
        {"A - 0, 2, 2\nB - 5, 7, 0\nC - 7, 0, 1", "line 1: '-' was taken for punctuation"},
        {ROWS "# 1.5 2 3", "line 4: '# 1.5 2 3' was passed over"},
        {"Ionascu (2010)\n[0 2 2; 5 7 0; 7 0 1]", "'Ionascu (2010)' was passed over"},
        {"in {0,1,2}^3\n" ROWS, "line 1: 'in {0,1,2}^3' was passed over"},
        {"see page 2 or else 3\n" ROWS "side 7",
         "or else 3' and line 5: 'side 7' were passed over"},

        /* A label is harmless only if each point has one like it. */
        {"T = {A(0,2,2), B(5,7,0), C(7,0,1)}.", ""},
        {"top: (0,2,2), left: (5,7,0), right: (7,0,1)", ""},
        {"- (0,2,2) red\n- (5,7,0) green\n- (7,0,1) blue", ""},
        {"name,x,y,z\nthe top one,0,2,2\nleft,5,7,0\nright,7,0,1", ""},
        {"name,x,y,z\nA,minus 0,2,2\nB,5,7,0\nC,7,0,1", "'A,minus'"},
        {"A = minus (0,2,2)\nB = (5,7,0)\nC = (7,0,1)", "'A = minus'"},
        {"A (0,2,2)\nB minus (5,7,0)\nC (7,0,1)", "line 2: 'B minus' was passed over"},
        {"take (0,2,2) minus (5,7,0) minus (7,0,1)", "'minus'"},
        {"2 x (0,2,2)\n2 x (5,7,0)\n2 x (7,0,1)", "line 1: '2"},
        {"\\neg(0,2,2), \\neg(5,7,0), \\neg(7,0,1)", "'\\neg'"},
        {"- (0,2,2), (5,7,0), (7,0,1)", "'-' was passed over"},
        {"\xE2\x9E\x96 " TRIANGLE, "'\xE2\x9E\x96' was passed over"},

        /* So are only known functions, environments and members. */
        {"x3 x2 x1\n" ROWS, "'x3 x2 x1' was passed over"},
        {"Reverse[" TRIANGLE "]", "'Reverse' was passed over"},
        {"\\begin{vmatrix}0&2&2\\\\5&7&0\\\\7&0&1\\end{vmatrix}", "'\\begin{vmatrix}'"},
        {"{\"vertices\": " TRIANGLE ", \"scale\": 2}", "'scale\": 2' was passed over"},
        {"x,y,z,all doubled\n0,2,2,\n5,7,0,\n7,0,1,", "'all doubled' was passed over"},
        {"(0,2,2), (5,7,0), (7,0,1) and", "'and' was passed over"},
        {"[(0,2,2), (5,7,0)], [(7,0,1)]", "'7,0,1' starts a second list"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct figure figure;
        struct error error;
        if (!read_points(cases[i][0], &figure, &error))
            fail_msg("%s: %s", cases[i][0], error.message);
        if (strcmp(notation_figure(&figure).chars, TRIANGLE) != 0 ||
            strstr(notice.message, cases[i][1]) == NULL ||
            (*cases[i][1] == 0 && *notice.message != 0))
            fail_msg("%s: %s, '%s'", cases[i][0], notation_figure(&figure).chars, notice.message);
    }
}

TEST(notices_on_other_figures)
{
    struct figure figure;
    assert_succeeds(read_points("(\\pm\\half 2,0,0), (0,\\pm 2,0)", &figure, &error));
    assert_string_equal(notice.message, "line 1: '\\half' was passed over");
    assert_succeeds(read_points("1 +-1 +-1 +-1", &figure, &error));
    assert_contains(notice.message, "a leading 1 was dropped");
    assert_succeeds(
        read_points("1.000 2.000 2.000\n2.000 1.000 2.000\n2.000 2.000 1.000", &figure, &error));
    assert_contains(notice.message, "line 3: '1.000' was taken for a decimal");
    assert_succeeds(read_points("(1,0,0), (0,1,0), (0,0,1) with normal (1,1,1)", &figure, &error));
    assert_contains(notice.message, "'with normal' was passed over");
    assert_succeeds(read_points("(1,0,0), (0,1,0), (0,0,1) and (1,1,1)", &figure, &error));
    assert_string_equal(notice.message, "");
    assert_succeeds(
        read_points("a 0 1 1\nb 1 0 1\nc 1 1 0\nd 1 1 2\ne 1 2 1\nf 2 1 1", &figure, &error));
    assert_string_equal(notice.message, "");
}

TEST(the_joining_of_two_lists_is_told)
{
    static const char *const texts[] = {
        "[(1,1,1),(1,3,3),(3,1,3),(3,3,1)], [(3,3,3),(3,1,1),(1,3,1),(1,1,3)]",
        "[1 1 1; 1 3 3; 3 1 3; 3 3 1]\n[3,3,3; 3,1,1; 1,3,1; 1,1,3]",
        "(1,1,1),(1,3,3),(3,1,3),(3,3,1); (3,3,3),(3,1,1),(1,3,1),(1,1,3)",
        "1,1,1\n1,3,3\n3,1,3\n3,3,1\n\n3,3,3\n3,1,1\n1,3,1\n1,1,3",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        struct figure figure;
        assert_succeeds(read_points(texts[i], &figure, &error));
        assert_int_equal(figure.count, 8);
        assert_contains(notice.message, "'3,3,3' starts a second list");
    }
}

TEST(a_long_notice_counts_what_it_does_not_quote)
{
    char text[1000] = ROWS, *end = text + strlen(text);
    for (int i = 0; i < 100; i++)
        end = stpcpy(end, "remark\n");
    struct figure figure;
    assert_succeeds(read_points(text, &figure, &error));
    int quoted = 0;
    for (const char *at = notice.message; (at = strstr(at, "'remark'")) != NULL; at++)
        quoted++;
    assert_in_range(quoted, 1, 20);
    assert_contains(notice.message,
                    text_format("and %d more were passed over", 100 - quoted).chars);
}

/* What the example of a rule must give: these points, or a refusal if NULL. */
static const char *outcome(enum action action)
{
    if (action == REFUSE || action == NO_NUMBER || action == INNER_COMMA || action == ODD_SIGN ||
        action == OPERATOR)
        return NULL;
    return action == BOTH_SIGNS ? "[[-1,0,0],[0,-1,0],[0,1,0],[1,0,0]]" : TRIANGLE;
}

TEST(each_rule_is_found_in_its_example)
{
    for (size_t i = 0; dialect_rules[i].name != NULL; i++) {
        const struct dialect_rule *rule = &dialect_rules[i];
        struct pasted pasted;
        struct figure figure;
        struct error error = {0};
        FILE *file = file_of(rule->example);
        assert_true(pasted_read(file, &pasted, &notice, &error));
        pasted_rewrite(&pasted, &error);
        assert_int_equal(fclose(file), 0);
        pasted_clear(&pasted);
        if (!pasted.matched[i])
            fail_msg("%s: is not in its example", rule->name);

        const char *expected = outcome(rule->action);
        const bool ok = read_points(rule->example, &figure, &error);
        figure_sort(&figure);
        if (ok != (expected != NULL) ||
            (ok && strcmp(notation_figure(&figure).chars, expected) != 0))
            fail_msg("%s: %s", rule->name, ok ? notation_figure(&figure).chars : error.message);
        if (rule->action == HARMLESS)
            assert_string_equal(notice.message, "");
        if (rule->remark != NULL)
            assert_contains(ok ? notice.message : error.message, rule->remark);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(points_in_every_form),
        cmocka_unit_test(bad_points_name_the_line_and_the_cause),
        cmocka_unit_test(only_a_reading_that_is_not_plain_has_a_notice),
        cmocka_unit_test(notices_on_other_figures),
        cmocka_unit_test(the_joining_of_two_lists_is_told),
        cmocka_unit_test(a_long_notice_counts_what_it_does_not_quote),
        cmocka_unit_test(each_rule_is_found_in_its_example),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
