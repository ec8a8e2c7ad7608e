#include "helpers/check.h"
#include "read/bfile.h"

/* The terms of a b-file, written as n=term with spaces between them. */
static bool read_bfile(const char *text, struct text *terms, struct error *error)
{
    struct bfile_reader reader = {.lines.file = tmpfile(), .offset = 1};
    assert_true(reader.lines.file != NULL && fputs(text, reader.lines.file) >= 0 &&
                fseek(reader.lines.file, 0, SEEK_SET) == 0);
    bool ok;
    *terms = (struct text){""};
    while ((ok = bfile_next(&reader, error)) && reader.term != NULL)
        text_append(terms, "%d=%s ", (int)reader.n, reader.term);
    lines_clear(&reader.lines);
    assert_int_equal(fclose(reader.lines.file), 0);
    return ok;
}

TEST(bfiles)
{
    struct text terms;
    assert_succeeds(read_bfile("\xEF\xBB\xBF# A1\r\n\r\n 1\t0 \r\n2   +01 # two\r\n3 -08\n"
                               "4 123456789012345678901234567890123456789012345",
                               &terms, &error));
    assert_string_equal(terms.chars,
                        "1=0 2=1 3=-8 4=123456789012345678901234567890123456789012345 ");

    static const char *const cases[][2] = {
        {"1 0\n2\n", "line 2: the term of index 2 is missing"},
        {"1 0\n2\n3 8", "line 2: the term of index 2 is missing"},
        {"[[1, 0], [2], [3, 8]]", "line 1: the term of index 2 is missing"},
        {"n\tcount\n1\t\n", "line 2: the term of index 1 is missing"},
        {"1 0\n2 1 3\n", "line 2: '2 1 3' has a third column"},
        {"n;count;ratio\n1;0;0", "has a third column"},
        {"[[1, 0], [2, 1, 3]]", "has a third column"},
        {"1 0\n2 1.05\n", "line 2: '2 1.05' has more than whole numbers"},
        {"8 1.000\n", "has more than whole numbers"},
        {"1 1.8e+23\n", "has more than whole numbers"},
        {"1 1.0e1\n", "has more than whole numbers"},
        {"1 9007199254740992.0\n", "has more than whole numbers"},
        {",0\n2,1\n", "line 1: the index is missing"},
        {"n\tcount\n1\t0\n\t1\n3\t8\n", "line 3: the index is missing"},
        {"\"n\",\"count\"\n\"\",\"0\"\n\"2\",\"1\"\n", "line 2: the index is missing"},
        {"| 1 | 0 |\n|   | 1 |\n", "line 2: the index is missing"},
        {"\t1 0\n\t2\n\t3 8\n", "line 2: the term of index 2 is missing"},
        {"0\n,1\n,8,32\n", "line 3: ',8,32' is not parted"},
        {"1;0\n;2\n", "line 2: the index is missing"},
        {"| 1 | 0 |\n| 2 | |\n", "line 2: the term of index 2 is missing"},
        {"<html>\n", "line 1: '<html>' has more"},
        {"a(5) = 104", "has more than whole numbers"},
        {"1 0\n2 \xC3\x89in\n", "'2 \xC3\x89in'"},
        {"1 0\n2 1,696\n", "line 2: '2 1,696' seems to have commas inside a number"},
        {"8 1,000\n", "commas inside a number"},
        {"544\n1,000\n", "commas inside a number"},
        {"544\n1 000\n", "line 2: '1 000' is not parted like the first terms"},
        {"0, 1,, 8\n", "has a number missing"},
        {"0, 1, 8 32\n", "is not parted like"},
        {"0, 1, 8,\n4 32\n", "line 2: '4 32' is not parted like"},
        {"%S A178797 0,1,8\n%O A178797 0,3\n", "line 2: '%O A178797 0,3' lacks the offset 1"},
        {"A178797 ,0,1,8,\nA178798 ,1,2,", "line 2: 'A178798 ,1,2,' has more"},
        {"0, 1,\n8, 32\n", "line 2: index 8 follows 0"},
        {"1 0\n3 8\n", "line 2: index 3 follows 1"},
        {"1 0\n1 0\n", "line 2: index 1 follows 1"},
        {"99999999999999999999 0\n", "too large an index"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_fails_with(read_bfile(cases[i][0], &terms, &error), cases[i][1]);
}

TEST(the_same_terms_in_every_form)
{
    static const char *const forms[] = {
        "0, 1, 8, 32",
        "0,\n1, 8,\n32, ...\n",
        "[0, 1, 8, 32];",
        "0, 1, 8, 32 (list; graph; refs; listen; history; text; internal format)",
        "%I A178797 #12\n%S A178797 0,1,\n%T A178797 8,\n%U A178797 32\n%N 7, 8\n%O A178797 1,3\n",
        "0\n1\n8\n32",
        "a =\n   0   1   8\n  32",
        "```text\n0;1;8;32\n```",
        "Out[3]= {0, 1,\n  8, 32}",
        "%4 = [0, 1, 8, 32]~",
        "[\n 0,\n 1,\n 8,\n 32\n]",
        "NO := [[1,\n0], [2, 1],[3, 8], [4,\n32]]:",
        "[\n [\n  1,\n  0\n ],\n [2, 1], [3, 8], [4, 32]\n]",
        "(1, 0)\n, (2,\n1), (3, 8), (4, 32)",
        "(1, 0), (2, 1), (3, 8), (4, 32)",
        "| n | A178797 |\n|--:|--:|\n| 1 | 0 |\n| 2 | 1 |\n| 3 | 8 |\n| 4 | 32 |",
        "%S 0,1,8,32\n%O 1,3",
        "%S 0,1,8,32\n%t Table[f[n], {n, 4}]\n%o (PARI) vector(4, n, f(n))",
        "%s 0,1,\n%t 8,32\n%o 1,3",
        "A178797 ,0,1,8,32,",
        "0, 1, 8, 32, \xE2\x80\xA6",
        "n,count\n,0\n,1\n,8\n,32\n",
        "[0.0, 1.0, 8.00, 32.000000]",
        "n,count\n1,0\n2,1\n3,8\n4,32\n",
        "n,count,\n1,0,\n2,1,\n3,8,\n4,32,\n",
        "\"1\";\"0\"\n;\n\"2\";\"1\"\n3;8\n4;32;\n",
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        struct text terms;
        assert_succeeds(read_bfile(forms[i], &terms, &error));
        assert_string_equal(terms.chars, "1=0 2=1 3=8 4=32 ");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bfiles),
        cmocka_unit_test(the_same_terms_in_every_form),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
