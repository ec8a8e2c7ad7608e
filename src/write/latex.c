/* Rows for LaTeX, with the columns of the aligned table: as a tabular, which needs no package, or
 * as a longtable, which can break across pages. */
#include <string.h>

#include "support/bounds.h"
#include "support/text.h"
#include "support/utf8.h"
#include "write/table.h"

/* An article in 12pt on letter paper has room for this many, with a caption of one line. */
#define PAGE_ROWS 35

/* Without a package, only the typewriter font has these characters. */
#define TYPED(code) "{\\usefont{OT1}{cmtt}{m}{n}\\char" #code "}"

/* clang-format off */
static const struct {
    int32_t code;
    const char *tex;
} symbols[] = {
    {'\t', " "}, {'\n', " "}, {'\r', " "},
    {'#', "\\#"}, {'$', "\\$"}, {'%', "\\%"}, {'&', "\\&"}, {'_', "\\_"}, {'{', "\\{"}, {'}', "\\}"},
    {'<', "\\textless{}"}, {'>', "\\textgreater{}"}, {'|', "\\textbar{}"}, {'\\', "\\textbackslash{}"},
    {'"', TYPED(34)}, {'\'', TYPED(13)}, {'`', TYPED(18)}, {'^', TYPED(94)}, {'~', TYPED(126)},
    {u'‘', "{`}"}, {u'’', "{'}"}, {u'“', "{``}"}, {u'”', "{''}"}, {u'…', "\\ldots{}"},
    {u'√', "$\\surd$"}, {u'×', "$\\times$"}, {u'·', "$\\cdot$"}, {u'°', "$^\\circ$"}, {u'±', "$\\pm$"},
    {u'−', "$-$"}, {u'≤', "$\\le$"}, {u'≥', "$\\ge$"}, {u'–', "--{}"}, {u'—', "---{}"},
};

/* These are set as mathematics, each by the word at its place. A Greek letter for which TeX has no
 * name looks like a Latin one. */
static const uint_least16_t mathematical[] =
    u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻αβγδεζηθικλμνξοπρςστυφχψωΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ";
static const char mathematics[] =
    "^0 ^1 ^2 ^3 ^4 ^5 ^6 ^7 ^8 ^9 ^- \\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta "
    "\\iota \\kappa \\lambda \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi "
    "\\chi \\psi \\omega A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P \\Sigma T "
    "\\Upsilon \\Phi X \\Psi \\Omega ";
/* clang-format on */

/* Whether LaTeX sets a character as it is: ASCII, and the Latin letters that it can compose. */
static bool is_plain(int32_t code, const char *bytes)
{
    return (code >= ' ' && code <= '~') ||
           (code >= u'À' && code <= u'ž' &&
            strstr("ÐÞð÷þĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", text_format("%.2s", bytes).chars) == NULL);
}

/* A character that would stop pdfLaTeX is written as its number, so that nothing is lost. */
static void write_character(struct output *output, int32_t code, const char *bytes, size_t size)
{
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        if (symbols[i].code == code) {
            output_text(output, symbols[i].tex);
            return;
        }
    if (is_plain(code, bytes)) {
        output_bytes(output, bytes, size);
        return;
    }
    const char *word = mathematics;
    for (size_t i = 0; mathematical[i] != 0 && mathematical[i] != code; i++)
        word = strchr(word, ' ') + 1;
    if (*word != '\0')
        output_format(output, "$%.*s$", (int)strcspn(word, " "), word);
    else
        output_format(output, "(U+%04X)", (unsigned)code);
}

/* Whether the character at `at` is the sign of a number: one that starts the cell, an entry of a
 * list, a denominator, a value or an exponent. After a word, or touching a digit, it may be a
 * hyphen. */
static bool is_minus(const char *cell, const char *at)
{
    if (*at != '-' || strspn(at + 1, DIGITS) == 0)
        return false;
    if (at - cell >= 2 && strchr("e ", at[-1]) != NULL && strspn(at - 2, DIGITS) > 0)
        return true;
    while (at > cell && at[-1] == ' ')
        at--;
    return at == cell || strchr("([{,;\"/=:", at[-1]) != NULL;
}

static void write_text(struct output *output, const char *cell)
{
    const char *at = cell;
    for (size_t size, left = strlen(cell); left > 0; at += size, left -= size) {
        int32_t code;
        if ((size = utf8_decode(at, left, &code)) == 0) {
            size = 1;
            code = 0xFFFD;
        }
        write_character(output, is_minus(cell, at) ? u'−' : code, at, size);
        if (strchr("-, ", *at) != NULL && at[1] == *at)
            output_text(output, "{}"); /* or TeX would join the two */
    }
}

/* The \\ before a row would take a [ or * for its own argument, even after a space. */
static void write_cell(const struct table *table, int column, const char *text)
{
    struct output *output = table->output;
    output_text(output, column > 0 ? " & " : strspn(text, "[* \t\n\r") > 0 ? "{}" : "");
    write_text(output, text);
    output_text(output, column + 1 == table->columns ? " \\\\\n" : "");
}

static void write_heading(const struct table *table)
{
    output_text(table->output, table->style->start);
    for (int i = 0; i < table->columns; i++)
        output_text(table->output, aligned_has_numbers(table, i) ? "r" : "l");
    output_text(table->output, "}\n\\hline\n");
    for (int i = 0; i < table->columns; i++)
        write_cell(table, i, table->names[i]);
    output_text(table->output, table->style->names_after);
}

static void end_tabular(struct table *table)
{
    aligned_end(table);
    if (table->rows > PAGE_ROWS)
        table->output->notice =
            "LaTeX cuts a tabular off at the end of its page, and this one may be "
            "longer; --format longtable breaks across pages";
}

const struct row_style rows_latex = {
    ALIGNED_STYLE(write_heading, write_cell, end_tabular),
    .start = "\\begin{tabular}{",
    .names_after = "\\hline\n",
    .finish = "\\hline\n\\end{tabular}\n",
};

const struct row_style rows_longtable = {
    ALIGNED_STYLE(write_heading, write_cell, aligned_end),
    .start = "\\begin{longtable}{",
    .names_after = "\\hline\n\\endhead\n\\hline\n\\endfoot\n",
    .finish = "\\end{longtable}\n",
};
