/* Rows as one tabular of LaTeX, which needs no package. It has the columns of the aligned table. */
#include <string.h>

#include "support/bounds.h"
#include "support/text.h"
#include "support/utf8.h"
#include "write/table.h"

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
    {u'√', "$\\surd$"}, {u'ω', "$\\omega$"}, {u'Σ', "$\\Sigma$"}, {u'×', "$\\times$"},
    {u'α', "$\\alpha$"}, {u'β', "$\\beta$"}, {u'γ', "$\\gamma$"}, {u'π', "$\\pi$"}, {u'ψ', "$\\psi$"},
    {u'‘', "{`}"}, {u'’', "{'}"}, {u'“', "{``}"}, {u'”', "{''}"}, {u'…', "\\ldots{}"},
    {u'±', "$\\pm$"}, {u'−', "$-$"}, {u'≤', "$\\le$"}, {u'≥', "$\\ge$"}, {u'°', "$^\\circ$"},
    {u'²', "$^2$"}, {u'³', "$^3$"}, {u'⁵', "$^5$"}, {u'–', "--{}"}, {u'—', "---{}"},
};
/* clang-format on */

/* Whether LaTeX sets a character as it is: ASCII, and the Latin letters that it can compose. */
static bool is_plain(int32_t code, const char *bytes)
{
    return (code >= ' ' && code <= '~') ||
           (code >= u'À' && code <= u'ž' &&
            strstr("ÐÞð÷þĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", text_format("%.2s", bytes).chars) == NULL);
}

/* A character that would stop pdfLaTeX is written as its number, so that nothing is lost. */
static void write_text(struct output *output, const char *text)
{
    for (size_t size, left = strlen(text); left > 0; text += size, left -= size) {
        int32_t code;
        if ((size = utf8_decode(text, left, &code)) == 0) {
            size = 1;
            code = 0xFFFD;
        }
        size_t i = 0;
        while (i < COUNT_OF(symbols) && symbols[i].code != code)
            i++;
        if (i < COUNT_OF(symbols))
            output_text(output, symbols[i].tex);
        else if (is_plain(code, text))
            output_bytes(output, text, size);
        else
            output_format(output, "(U+%04X)", (unsigned)code);
        if (strchr("-, ", *text) != NULL && text[1] == *text)
            output_text(output, "{}"); /* or TeX would join the two */
    }
}

/* The \\ before a row would take a [ or * for its own argument, even after a space. */
static void write_cell(const struct table *table, int column, const char *text)
{
    struct output *output = table->output;
    const bool negative =
        aligned_has_numbers(table, column) && text[0] == '-' && strspn(text + 1, DIGITS) > 0;
    output_text(output, column > 0 ? " & " : strspn(text, "[* \t\n\r") > 0 ? "{}" : "");
    output_text(output, negative ? "$-$" : "");
    write_text(output, text + negative);
    output_text(output, column + 1 == table->columns ? " \\\\\n" : "");
}

static void write_heading(const struct table *table)
{
    output_text(table->output, "\\begin{tabular}{");
    for (int i = 0; i < table->columns; i++)
        output_text(table->output, aligned_has_numbers(table, i) ? "r" : "l");
    output_text(table->output, "}\n\\hline\n");
    for (int i = 0; i < table->columns; i++)
        write_cell(table, i, table->names[i]);
    output_text(table->output, "\\hline\n");
}

const struct row_style rows_latex = {ALIGNED_STYLE(write_heading, write_cell),
                                     .finish = "\\hline\n\\end{tabular}\n"};
