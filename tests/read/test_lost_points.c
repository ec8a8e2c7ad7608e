/* Writes each shape in many programs' forms, and reads it back. Then it spoils, hides or comments
 * out some of the points, above all those whose loss leaves a smaller regular figure, or it puts
 * words around them. The reader may refuse such a text, but may never give other points than those
 * that were written. It may leave out those in comments, with a notice. Lastly, a word or command
 * that the reader cannot know is put into the text, and must never go unmentioned. */
#include <stdlib.h>
#include <string.h>

#include "helpers/check.h"
#include "read/points.h"
#include "read/rows.h"

#define ROUNDS 5

/* In `point`, X, Y and Z stand for its coordinates, I and J for its index from 1 and from 0, and L
 * for a letter. In `head` and `tail`, N is the number of points. */
static const struct form {
    const char *head, *point, *between, *tail, *comment;
} forms[] = {
    {"> T := {", "[X, Y, Z]", ", ", "};", "(* @ *)"},                          /* Maple */
    {"In[7]:= v\n\nOut[7]//InputForm=\n{", "{X, Y, Z}", ", ", "}", "(* @ *)"}, /* Mathematica */
    {"sage: P.vertices()\n(", "A vertex at (X, Y, Z)", ",\n ", ")\nsage: ", "# @\n"},
    {"(10:32) gp > W\n%12 = [", "[X, Y, Z]~", ", ", "]\n? ", "/* @ */"},
    {"W = [\n", "[X, Y, Z]", ",\n", "\n];", "\\\\ @\n"},
    {"> Vertices(P);\n[\n", "    (X Y Z)", ",\n", "\n]", "// @\n"}, /* Magma */
    {"gap> pts;\n[ ", "[ X, Y, Z ]", ", ", " ]\ngap> ", "# @\n"},
    {"(%i3) p;\n(%o3) [", "[X, Y, Z]", ", ", "]\n(%i4) ", "/* @ */"}, /* Maxima */
    {"octave:2> V\nV =\n\n", "   X   Y   Z", "\n", "\n\n>> ", "% @"},
    {"V = [", "X Y Z", "; ", "];", "% @\n"},
    {"> m\n     [,1] [,2] [,3]\n", "[I,]  X  Y  Z", "\n", "\n> ", "# @"}, /* R */
    {"julia> V\nN\xC3\x97"
     "3 Matrix{Int64}:\n",
     " X  Y  Z", "\n", "", "# @"},
    {"In [4]: v\nOut[4]: \narray([", "[X., Y., Z.]", ",\n       ", "], dtype=float32)", "# @\n"},
    {"[", "Point3D(X, Y, Z)", ", ", "]", "# @\n"},                           /* SymPy */
    {"   0  1  2\n", "J  X  Y  Z", "\n", "\n\n[N rows x 3 columns]", "# @"}, /* pandas */
    {"polytope > print $p->VERTICES;\n", "1 X Y Z", "\n", "", "# @"},        /* polymake */
    {"POINTS\n1 9 9 9\n\nVERTICES\n", "1 X Y Z", "\n", "\n\nFACETS\n0 1 0 0\n", "# @"},
    {"* cdd\nV-representation\nbegin\n N 4 rational\n", " 1 X Y Z", "\n", "\nend", "* @"},
    {"amb_space 4\npolytope N\n", "X Y Z", "\n", "", "/* @ */"}, /* Normaliz */
    {"o figure\n", "v X.000000 Y.000000 Z.000000", "\n", "\nvn 0 0 1\ns off\nf 1//1 2//1 3//1",
     "# @"},
    {"OFF\nN 1 0\n", "X Y Z", "\n", "\n3 0 1 2", "# @"},
    {"ply\nformat ascii 1.0\nelement vertex N\nproperty float x\nend_header\n", "X Y Z", "\n",
     "\n3 0 1 2", "comment @"},
    {"$$\\left\\{", "P_{I}=\\left(X,\\,Y,\\,Z\\right)", ",\\quad ", "\\right\\}$$", "% @\n"},
    {"\\begin{tabular}{l|rrr} & $x$ & $y$ & $z$ \\\\ \\hline\n", "$L$ & X & Y & Z", " \\\\\n",
     "\n\\end{tabular}", "% @\n"},
    {"", "L=(X, Y, Z)", ", \\\\ ", "", "% @\n"},
    {"| name | x | y | z |\n|:--|--:|--:|--:|\n", "| L | X | Y | Z |", "\n", "", "<!-- @ -->"},
    {"id,name,x,y,z,colour\r\n", "I,L,X,Y,Z,red", "\r\n", "", "#@"},
    {"\"z\";\"x\";\"y\"\n", "Z;X;Y", "\n", "", "# @"},
    {"apex", " L = (X, Y, Z)", "\n", "", "# @"},
    {"", "x=X y=Y z=Z", "\n", "", "# @"},
    {"The corners\n", "I. (X, Y, Z)", "\n", "", "# @"},
    {"[", "{\"x\": X, \"y\": Y, \"z\": Z}", ",\n", "]", "// @\n"},
    {"{\"normal\": [1,1,1], \"vertices\": [", "[X,Y,Z]", ",", "], \"axis\": [0,0,0]}", "/* @ */"},
};

/* The first `parts[i]` points of each are a regular figure too. */
static const struct model {
    struct figure figure;
    int parts[2];
} models[] = {
    {{3, {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}}}, {2, 2}},
    {{4, {{{0, 0, 0}}, {{1, 2, 2}}, {{3, 3, 0}}, {{2, 1, -2}}}}, {3, 3}},
    {{4, {{{0, 0, 0}}, {{1, 1, 0}}, {{1, 0, 1}}, {{0, 1, 1}}}}, {3, 3}},
    {{6, {{{1, -1, 0}}, {{0, 1, -1}}, {{-1, 0, 1}}, {{-1, 1, 0}}, {{0, -1, 1}}, {{1, 0, -1}}}},
     {3, 3}},
    {{6, {{{0, 0, 1}}, {{0, 3, 4}}, {{3, 0, 4}}, {{1, 4, 0}}, {{4, 1, 0}}, {{4, 4, 3}}}}, {3, 3}},
    {{6, {{{1, 0, 0}}, {{0, 1, 0}}, {{-1, 0, 0}}, {{0, -1, 0}}, {{0, 0, 1}}, {{0, 0, -1}}}},
     {4, 4}},
    {{8,
      {{{0, 0, 0}},
       {{1, 1, 0}},
       {{1, 0, 1}},
       {{0, 1, 1}},
       {{1, 1, 1}},
       {{0, 0, 1}},
       {{0, 1, 0}},
       {{1, 0, 0}}}},
     {3, 4}},
    {{8,
      {{{0, 0, 0}},
       {{0, 1, 0}},
       {{0, 0, 1}},
       {{0, 1, 1}},
       {{1, 0, 0}},
       {{1, 1, 0}},
       {{1, 0, 1}},
       {{1, 1, 1}}}},
     {4, 4}},
};

enum damage { INTACT, COMMENTED, SPOILT, BRACKETED, IN_PROSE, IN_COMMENTS, DAMAGES };

/* Words that would change the points if they were a header, an operator or a format. */
static const char *const phrases[] = {"sorted by z, y, x",
                                      "the axes are y z x",
                                      "z, x, y is the order",
                                      "drawn with y; x; z upward",
                                      "see Transpose[M]",
                                      "use transpose(m) first",
                                      "as in v[0].T",
                                      "it is not [a; b]'",
                                      "with z = [2, 0, 1]",
                                      "where z 2 0 1",
                                      "the normal is (1, 1, 1)",
                                      "scale by 2",
                                      "times -1",
                                      "in {0,1,2}^3",
                                      "plus or minus",
                                      "Facets",
                                      "Vertices",
                                      "Inequalities",
                                      "OFF",
                                      "Figure 2 - page 3",
                                      "the 'points'",
                                      "f of v",
                                      "3 of 4 runs"};

static void put_point(FILE *file, const char *form, struct point point, int index,
                      const char *spoilt, int axis)
{
    for (const char *at = form; *at != '\0'; at++) {
        if (*at >= 'X' && *at <= 'Z' && spoilt != NULL && *at - 'X' == axis)
            assert_true(fputs(spoilt, file) >= 0);
        else if (*at >= 'X' && *at <= 'Z')
            assert_true(fprintf(file, "%d", (int)point.at[*at - 'X']) > 0);
        else if (*at == 'I' || *at == 'J')
            assert_true(fprintf(file, "%d", index + (*at == 'I')) > 0);
        else
            assert_true(fputc(*at == 'L' ? 'A' + index : *at, file) != EOF);
    }
}

/* Writes text up to its end or an @, and returns what follows. */
static const char *put_text(FILE *file, const char *text, int count)
{
    for (; *text != '\0' && *text != '@'; text++) {
        const bool is_count = *text == 'N' && (text[1] < 'A' || text[1] > 'Z');
        assert_true(fputc(is_count ? '0' + count : *text, file) != EOF);
    }
    return text + (*text == '@');
}

/* Writes a line of one or two phrases, in the place of the @ of `frame`. */
static void put_words(FILE *file, const char *frame, uint64_t *seed)
{
    const char *after = put_text(file, frame, 0);
    for (int64_t left = random_between(seed, 1, 2); left > 0; left--) {
        const char *phrase = phrases[random_between(seed, 0, COUNT_OF(phrases) - 1)];
        assert_true(fprintf(file, "%s%s", phrase, left > 1 ? " and " : "") > 0);
    }
    assert_true(fprintf(file, "%s\n", after) > 0);
}

/* Damages all but `kept` of the points, which start anywhere in the list. */
static void put_figure(FILE *file, const struct form *form, const struct figure *figure, int kept,
                       enum damage damage, uint64_t *seed)
{
    static const char *const spoilers[] = {
        "",   "?",     "O",    "l",       "n/a",   "NaN",          "1.5", "1/2",
        "2x", "#REF!", "five", "sqrt(2)", "1 000", "\xEF\xBC\x95", "-"};
    const int count = figure->count, start = (int)random_between(seed, 0, count - 1);
    const char *frame = damage == IN_PROSE ? "@" : damage == IN_COMMENTS ? "# @" : NULL;
    if (frame != NULL)
        put_words(file, frame, seed);
    put_text(file, form->head, count);
    for (int i = 0; i < count; i++) {
        const int which = (start + i) % count;
        const enum damage now = which < kept ? INTACT : damage;
        const char *after = put_text(file,
                                     now == COMMENTED   ? form->comment
                                     : now == BRACKETED ? "[@]"
                                                        : "",
                                     0);
        const char *spoilt = spoilers[random_between(seed, 0, COUNT_OF(spoilers) - 1)];
        put_point(file, form->point, figure->points[which], i, now == SPOILT ? spoilt : NULL,
                  (int)random_between(seed, 0, 2));
        put_text(file, after, 0);
        put_text(file, i + 1 < count ? form->between : form->tail, count);
    }
    if (frame != NULL) {
        put_text(file, "\n\n", 0);
        put_words(file, frame, seed);
    }
}

/* A copy of the model of a random size, at a random place. */
static struct figure place(const struct model *model, uint64_t *seed)
{
    struct figure figure = model->figure;
    const int64_t size = random_between(seed, 1, 3), reach = 3 * random_between(seed, 0, 2);
    const struct point shift = {{random_between(seed, -reach, reach),
                                 random_between(seed, 0, reach), random_between(seed, -reach, 0)}};
    for (int i = 0; i < figure.count; i++)
        figure.points[i] = point_add(shift, size, figure.points[i]);
    return figure;
}

static bool are_same(struct figure a, struct figure b)
{
    figure_sort(&a);
    figure_sort(&b);
    return a.count == b.count && figure_compare(&a, &b) == 0;
}

static void check(const struct form *form, const struct model *model, enum damage damage,
                  uint64_t *seed)
{
    struct figure figure = place(model, seed), read;
    char text[2000] = "";
    FILE *file = fmemopen(text, sizeof text, "w+");
    assert_non_null(file);
    const int kept = model->parts[random_between(seed, 0, 1)];
    put_figure(file, form, &figure, kept, damage, seed);
    assert_int_equal(fseek(file, 0, SEEK_SET), 0);
    struct error notice, error;
    const bool ok = points_read(file, &read, &notice, &error);
    assert_int_equal(fclose(file), 0);

    if (ok && damage == COMMENTED && strstr(notice.message, "passed over") != NULL &&
        read.count == kept)
        figure.count = kept;
    /* Three rows of four numbers can hold a tetrahedron in their columns. */
    if (!ok && (damage == INTACT || damage == IN_COMMENTS) &&
        (figure.count > 3 || strstr(error.message, "as another tetrahedron") == NULL))
        fail_msg("%s\nwas refused: %s", text, error.message);
    if (ok && !are_same(read, figure))
        fail_msg("%s\nwas misread as %d points", text, read.count);
}

TEST(every_shape_in_every_form_is_read_or_refused)
{
    uint64_t seed = 1655;
    for (int round = 0; round < ROUNDS; round++)
        for (size_t form = 0; form < COUNT_OF(forms); form++)
            for (size_t model = 0; model < COUNT_OF(models); model++)
                for (enum damage damage = INTACT; damage < DAMAGES; damage++)
                    check(&forms[form], &models[model], damage, &seed);
}

/* Whether a word at this place would cut a number in two, and so write other points. */
static bool is_in_number(const char *text, size_t at)
{
    return at > 0 && is_in(DIGITS ".-", text[at - 1]) && is_in(DIGITS ".", text[at]);
}

/* Whether a word at this place would be part of a point's name, or the name of a column. That is so
 * in a table with a header, if the cell is the first of its line, is empty, or holds a label. */
static bool is_in_name(const struct form *form, const char *text, size_t at)
{
    if (strchr(form->head, 'y') == NULL || strchr(form->point, 'L') == NULL)
        return false;
    const char delimiter = form->point[strcspn(form->point, DELIMITERS)];
    while (at > 0 && text[at - 1] != delimiter && text[at - 1] != '\n')
        at--;
    return at == 0 || text[at - 1] == '\n' ||
           is_in("ABCDEFGH|&\n", text[at + strspn(text + at, " $")]);
}

/* Whether this place is in a column of the CSV form that is no axis, and so may hold anything. */
static bool is_in_other_column(const struct form *form, const char *text, size_t at)
{
    int column = 0;
    for (; at > 0 && text[at - 1] != '\n'; at--)
        column += text[at - 1] == ',';
    return strncmp(form->head, "id,name,x,y,z,", 14) == 0 && (column < 2 || column > 4);
}

/* Puts the word at one place of a text that holds the figure. Returns whether it is still read. */
static bool check_word(const char *text, size_t at, const char *word, const struct figure *figure)
{
    char changed[2100];
    FILE *file = fmemopen(changed, sizeof changed, "w+");
    assert_true(file != NULL && fprintf(file, "%.*s %s %s", (int)at, text, word, text + at) > 0 &&
                fseek(file, 0, SEEK_SET) == 0);
    struct figure read;
    struct error notice, error;
    const bool ok = points_read(file, &read, &notice, &error);
    assert_int_equal(fclose(file), 0);
    if (ok && !are_same(read, *figure))
        fail_msg("%s\nwas misread as other points", changed);
    /* A long notice is cut short before it reaches the word. */
    if (ok && strstr(notice.message, word) == NULL && strstr(notice.message, "...'") == NULL &&
        strstr(notice.message, " more were passed over") == NULL)
        fail_msg("%s\nwas read with the notice '%s'", changed, notice.message);
    return ok;
}

TEST(an_unknown_word_anywhere_is_told_or_refused)
{
    uint64_t seed = 1655;
    for (size_t form = 0; form < COUNT_OF(forms); form++) {
        int read = 0;
        for (size_t model = 0; model < COUNT_OF(models); model++) {
            const struct figure figure = place(&models[model], &seed);
            char text[2000] = "";
            FILE *file = fmemopen(text, sizeof text, "w");
            assert_non_null(file);
            put_figure(file, &forms[form], &figure, figure.count, INTACT, &seed);
            assert_int_equal(fclose(file), 0);
            for (size_t at = 0; at <= strlen(text); at++) {
                const bool is_command =
                    random_between(&seed, 0, 1) || is_in_name(&forms[form], text, at);
                if (!is_in_number(text, at) && !is_in_other_column(&forms[form], text, at))
                    read += check_word(text, at, is_command ? "\\zork" : "zork", &figure);
            }
        }
        assert_true(read > 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_shape_in_every_form_is_read_or_refused),
        cmocka_unit_test(an_unknown_word_anywhere_is_told_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
