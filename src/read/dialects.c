/* The order of the rules matters, since each sees what the earlier ones left. To keep the time
 * linear, no pattern may scan past the next place where it could start. */
#include "read/dialects.h"

#include <stddef.h>

#include "support/bounds.h"

#define REST "[^\n]*"
#define NUMBER "[-P]?[0-9.]+"
#define KEY "[\"']?[ \t]*[:=]+[ \t]*" /* what follows a name, up to its value */
#define GAP "[][(){} \t\n,;|&\"]"     /* what may stand on either side of a number */
#define CELLS "[ \t,;|&$\"]+"         /* what parts the names of columns */
#define COLUMN(number) "(x|v|column |\\[,)" number "[] \t,;\"]*"
#define NESTED "(\\[([^][]|\\[[^][]*])*])"
#define COMMENT(open, close) open "\\*([^*]|\\*+[^*" close "])*(\\*+[" close "]|$)"
#define LISTING "^.*omega[\", |]+orientations" REST "vertices.*"
#define STRING "[:,[{] *\"([^\"\\\n]|\\\\.)*\"" /* of JSON */
#define PROMPT                                                                                     \
    "((gp |gap|julia|polytope |octave:[0-9]+|>*)>|\\?|sage:|o[0-9]+ =|(in|out)\\[[0-9]+](:=?|=))"

/* The examples hold this triangle, unless they are refused or have both signs. */
#define ROWS "0 2 2\n5 7 0\n7 0 1\n"
#define LIST "[[0,2,2],[5,7,0],[7,0,1]]"
#define TRANSPOSED "[[0,5,7],[2,7,0],[2,0,1]]"

/* clang-format off */
const struct dialect_rule dialect_rules[] = {
    /* What would be taken for a comment, or lose its meaning further down. */
    {"a sign that is not read", ODD_SIGN, "(0,2,2), (5,7,0), (7,0,\\bar{1})",
     "(\\\\(bar|overline) *(\\{ *[0-9]+ *}|[0-9])|\\\\(mp|textminus) *"
     "|&(minus|[mn]dash|plusmn|#8722|#x2212);)", NULL},
    {"a terminal's colour", ERASE, "\033[1;2;35m" LIST, "(\033\\[[0-9;]*m)", NULL},
    {"the drawing in our SVG", SET_ASIDE, "<text x=\"1\" fill=\"#000\">(0,2,2)(5,7,0)(7,0,1)",
     "(<(svg xmlns|title>|[a-z]+ [^<>]*(fill|stroke|anchor)=)[^<>]*(>[^<(][^<]*)?)", NULL},
    {"PARI/GP's prompt", ERASE, "%1 = " LIST, "\n[^\n0-9#]*(%[0-9]+ =)", NULL},
    {"other prompts, and NumPy's type", ERASE, "(%o3) " LIST,
     "(\\(%[io][0-9]+\\)|(out\\[[0-9]+])?//[a-z]+form=|in \\[[0-9]+]:"
     "|dtype *= *(np\\.)?(u?int|float)[0-9]*)", NULL},
    {"a spreadsheet's error, Julia's fraction", NO_NUMBER, ROWS "#N/A 1 1",
     "(#(n/a|div/0!|error!|name\\?|null!|num!|ref!|value!)|[0-9]//[0-9])", NULL},

    /* Comments. PARI/GP's \\ is TeX's line break where more points follow. */
    {"a comment line of PARI/GP or lrs", SET_ASIDE, ROWS "\\\\ (1,2,3)",
     "\n([ \t]*\\\\{2}[^\n&$]*|\\*[a-z0-9][^\n*]*)\n", NULL},
    {"PARI/GP's comment after a list", SET_ASIDE, LIST "; \\\\ [1,2,3], [4,5,6], [7,8,9]",
     "] *][; ]*(\\\\{2}[^\n&$\\]*)\n", NULL},
    {"a comment", SET_ASIDE, ROWS "# 1 2 3",
     "(([#%]|//)" REST "|" COMMENT("/", "/") "|" COMMENT("\\(", ")") ")|" STRING, NULL},
    {"PARI/GP's comment after a point", SET_ASIDE, "0 2 2 \\\\ 1 2 3\n5 7 0\n7 0 1",
     "\n[^\n\\]*(\\\\{2}([^\n&$\\([{]*| *[a-z]{3}[^\n&$\\(]*))\n", NULL},

    /* Formats that say where their vertices are. */
    {"JSON's vertices", KEEP, "{\"n\": [[1,2,3]], \"vertices\": " LIST "}",
     "\"vertices\"[ \t\n]*:[ \t\n]*\"?" NESTED, NULL},
    {"JSON's points", KEEP, "{\"n\": [[1,2,3]], \"points\": " LIST "}",
     "\"points\"[ \t\n]*:[ \t\n]*" NESTED, NULL},
    {"our report", KEEP, "vertices      [0,2,2] [5,7,0] [7,0,1]\nnormal [1,5,7]",
     "\nvertices {6}(\\[" REST "(\n+[^a-z\n]" REST ")*)", NULL},
    {"several rows of our listing", REFUSE, "omega,orientations,vertices\n" LIST "\n" LIST,
     LISTING "]].*(\\[\\[)", "starts a second list; give one figure at a time"},
    {"a row of our listing", KEEP, "m,omega,orientations,vertices\n7,8,24,\"" LIST "\"",
     LISTING "[ ,\"|](\\[\\[[][0-9,-]*[0-9]]])", NULL},
    {"polymake's file", KEEP, "VERTICES\n1 0 2 2\n1 5 7 0\n1 7 0 1\n\nFACETS\n0 1 0 0",
     "\nvertices\n(1( [^ \n]+){3}(\n[^v\n]" REST ")*)\n\n[a-z_]+\n", NULL},
    {"Normaliz's vertices", KEEP, "1 2 3\n3 vertices of polyhedron:\n" ROWS,
     "[0-9] vertices of polyhedron:((\n[^\n]+)+)", NULL},
    {"Normaliz's rays", KEEP, "1 2 3\n3 extreme rays:\n" ROWS,
     "[0-9] extreme rays:((\n[^\n]+)+)", NULL},
    {"OBJ's normals", SET_ASIDE, ROWS "vn 0 0 1", "\n(v[nt] " REST ")", NULL},
    {"OBJ's faces", SET_ASIDE, "v 0 2 2\nv 5 7 0\nv 7 0 1\nf 1 2 3",
     "\nv " REST "[ \n]*\nv " REST "[ \n]*\n(([fgs]|usemtl) " REST
     "(\n[ \n]*[^v \n]" REST ")*)", NULL},
    {"OpenSCAD's faces", SET_ASIDE, "polyhedron(" LIST ", faces = [[0,1,2]])",
     ",[ \t\n]*(faces *= *" NESTED ")", NULL},
    {"OFF's header", COUNT, "OFF\n3 1 0\n" ROWS, "\n[ \t]*off[ \t\n]+([1-9][0-9 \t]*)\n", NULL},
    {"PLY's header", COUNT, "element vertex 3\n" ROWS "3 0 1 2", "\nelement vertex ([0-9]+)", NULL},
    {"cdd's header", COUNT, "3 4 integer\n1 0 2 2\n1 5 7 0\n1 7 0 1",
     "\n *([0-9]+ +4) +(integer|rational|real)", NULL},

    /* Numbers. */
    {"a comma inside a cell", INNER_COMMA, "\"1,000\",2,2\n\"1,005\",7,0\n\"1,007\",0,1",
     "[\"\t;\n]-?[0-9]{1,3}(,)[0-9]{3}[\"\t;]", NULL},
    {"the end of NumPy's number", ERASE, "[np.int64(0),2,2], [5,7,0], [7,0,1]",
     "np\\.[a-z]+[0-9]+\\([-+.0-9e]+(\\))", NULL},
    {"its start", ERASE, "[np.float64(0.0),2,2], [5,7,0], [7,0,1]",
     "(np\\.[a-z]+[0-9]+\\()[-+.0-9e]+ ", NULL},
    {"an arrow", EQUALS, "T -> " LIST, "(->)", NULL},
    {"R's assignment", EQUALS, "m<-list(" LIST ")", "(<-)[ a-z]", NULL},
    {"the name of z", ERASE, "x=0 y=2 z=2; 5 7 0; 7 0 1",
     "y" KEY "[^ ,;:=\n]+[ \t\n,;|\"']+(z)" KEY, NULL},
    {"the name of y", ERASE, "{x -> 0, y -> 2, 2}, {5,7,0}, {7,0,1}",
     "x" KEY "[^ ,;:=\n]+[ \t\n,;|\"']+(y)" KEY, NULL},
    {"plus or minus", BOTH_SIGNS, "(+-1,0,0), (0,\\pm 1,0)", "(\\\\pm|\\+/?-)[^-+a-z]", NULL},

    {"a sign that is set apart from its number", REFUSE, "$\\pm$(0,2,2), (5,7,0), (7,0,1)",
     "([^-][-P] *[$}]+ *[0-9([]|-\\\\[,;:!] *[0-9]|[[(]~[0-9])",
     "has a sign that is not read; put it directly before its number"},

    /* Transposition. */
    {"a closing quote", ERASE, "'" LIST "'", "[^])}a-z0-9.']'[^']*(')", NULL},
    {"a transposing suffix", TRANSPOSE_LAST, TRANSPOSED ".T",
     "[])](\\.transpose|\\.t|\\.?'|~)[^a-z]", NULL},
    {"a transposing power", TRANSPOSE_LAST, TRANSPOSED "^{\\mathsf{T}}",
     "[])}] *(\\^)[{ ]*(\\\\[a-z]+[{ ]*)?(t|T|top|intercal|prime)[^a-z]", NULL},
    {"a transposing function", TRANSPOSE_NEXT, "Transpose[" TRANSPOSED "]",
     "(transpose)([[(]| \\(\\[)", NULL},

    /* TeX. */
    {"TeX's line break", LINE_END, "0&2&2&1\\\\5&7&0&1\\cr 7&0&1&1",
     "(\\\\(\\\\|cr|newline))", NULL},
    {"TeX's opener", OPENER, "\\langle 0,2,2), (5,7,0), (7,0,1)",
     "(\\\\begin\\{[a-z]+}(\\{[lcr|]+})?|\\\\langle)", NULL},
    {"TeX's closer", CLOSER, "(0,2,2\\rangle, (5,7,0), (7,0,1)",
     "(\\\\end\\{[a-z]+}|\\\\rangle)", NULL},
    {"TeX's arithmetic", OPERATOR, "\\frac{1}{2}" LIST,
     "(\\\\([dt]?frac|sqrt|over|cdots?|ldots|times|pi)(\\{[0-9]+})*)[^a-z]", NULL},
    {"a minus before a command", OPERATOR, "-\\left(0,2,2\\right), (5,7,0), (7,0,1)",
     "[^-](-)\\\\", NULL},
    {"Python's power and product, MATLAB's common factor", REFUSE, LIST "**2",
     "([])](\\*\\*| \\*\\* )[0-9]|[])] *@ *[a-z([]|[0-9.]{1,9}e\\+[0-9]+ *\\*)", ARITHMETIC},
    {"TeX's commands and Markdown's stars", SET_ASIDE, "**" LIST "**",
     "(\\\\([a-z]+|[;!,])?|\\*{2,})", NULL},

    /* Maple's <1,2,3>. A > at the start of a line is a prompt, and closes nothing. */
    {"an angle that closes", ANGLE_CLOSER, "<0,2,2>, (5,7,0), (7,0,1)", "<[^<>]*[^<>\n](>)", NULL},
    {"its opener", OPENER, "(0,2,2), <5,7,0>, (7,0,1)", "(<)[^<>A]*A", NULL},
    {"its closer", CLOSER, "(0,2,2), (5,7,0), <7,0,1>", "(A)", NULL},

    /* Tables and prose. */
    {"a ruled line", SET_ASIDE, "-,-,-\n" ROWS, "\n([-+|:,; \t]+)\n", NULL},
    {"a long dash", SET_ASIDE, "T -- " LIST, "([-+]{2,})[^0-9]", NULL},
    {"the bracket of an index", ERASE, "1) 0 2 2\n2) 5 7 0\n3) 7 0 1",
     "\n *[0-9]+(\\)) +[-0-9]", NULL},
    {"a bullet or a minus", NO_NUMBER, "- " ROWS, "\n[ \t]*(- )[0-9]", NULL},
    {"a bullet", SET_ASIDE, "- " LIST, "\n[ \t]*([-*] )", NULL},
    {"a dash after a label", ERASE, "A - 0 2 2\nB - 5 7 0\nC - 7 0 1",
     "[a-z][0-9]* +(-) +[-0-9([{]", "was taken for punctuation, not for a minus"},
    {"a dash in prose", SET_ASIDE, ROWS "done - bye", "[a-z]{3} +(-) ", NULL},
    {"a bracket that prose leaves open", ERASE, "Points (mm\n" ROWS,
     "(\\()[a-z][^][(){}\n]*\n", NULL},
    {"a date, a time, a range", SET_ASIDE, "2024-01-02 10:00\n" ROWS,
     "(([0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}/[0-9]{1,2}/[0-9]{4})([ t][0-9]+(:[0-9]+)+)?"
     "|\\([0-9]{2}:[0-9]{2}\\)|\\{[0-9, ]+\\.{2,}[, ]*[a-z0-9]+})", NULL},
    {"the columns of pandas", ERASE, ",0,1,2\n0,0,2,2\n1,5,7,0\n2,7,0,1",
     "\n[ ,]+(0[ ,]+1[ ,]+2)\n0([ ,]+[^ ,\n]+){3}\n", NULL},
    {"the size of Macaulay2's matrix", ERASE, ROWS " 3  3\no1 : Matrix",
     "\n +([0-9]+ +[0-9]+)\no[0-9]+ : ", NULL},

    /* What stands in the place of a number or a point. */
    {"a missing value", NO_NUMBER, "NaN NaN NaN\n" ROWS,
     GAP "(nan?|n/a|null|none|missing|inf(inity)?|sqrt)" GAP, NULL},
    {"a factor in a point", NO_NUMBER, "(0,2,2 k), (5,7,0), (7,0,1)",
     "[0-9.], *" NUMBER ", *" NUMBER " +([a-z]+)[][)}]", NULL},
    {"a label with empty cells", NO_NUMBER, ROWS "D,,,", "\n([a-z][0-9]*)[,;\t]{3}\n", NULL},
    {"a name after a point", NO_NUMBER, "[[0,2,2],[5,7,0],[7,0,1],D]",
     "[0-9.][])}] *,[ \n]*([a-z.]+[0-9]*)[ \n]*[]),}]", NULL},
    {"a name before the points", NO_NUMBER, "[D,[0,2,2],[5,7,0],[7,0,1]]",
     "[[({] *([a-z.]+[0-9]*) *,[ \n]*[[({][-0-9., ]+[])}],[ \n]*[[({]", NULL},
    {"points left to the reader", REFUSE, LIST " and their negatives",
     "[0-9][])}]+[,$ ]*((\\. ?){3}|and [a-z ]*(negative|opposite|permutation)s?)",
     "may be a further point; write them all out"},
    {"the faces of a polytope", REFUSE, "FACETS\n1 0 2 2\n1 5 7 0\n1 7 0 1",
     "(h-representation|an inequality *\\(|\n(facets|inequalities)[ 0-9]*\n *([-0-9]+ +){3}[-0-9])",
     "marks faces; give the vertices"},

    /* What is known to be harmless, apart from the labels and separators of unread.c. */
    {"our report", HARMLESS, "shape         triangle\nvertices      " LIST,
     "\n((shape {9}|vertices {6})" REST "(\n[^\n]{12}  " REST ")+|vertices {6})", NULL},
    {"our JSON, listing or drawing", HARMLESS, "omega,orientations,vertices\n8,24," LIST,
     "^(.*omega([\", |]+|\":[^a-z]+)orientations.*[])}]|\n<svg xmlns.*</svg>)", NULL},
    {"a prompt that asks for a short name", HARMLESS, "? W\n%1 = " LIST,
     "\n *(" PROMPT " *[a-z][0-9]*)[ ;]*\n", NULL},
    {"a prompt", HARMLESS, "sage: " LIST, "\n *" PROMPT, NULL},
    {"Python's prompt within a list", HARMLESS, ">>> [[0,2,2],\n... [5,7,0],[7,0,1]]",
     ",\n(\\.{3}) +[[(]", NULL},
    {"a list's type", HARMLESS, "np.array(" LIST ")",
     "[^a-z0-9_.\\]((np\\.)?array|matrix|vector|list|a vertex at )[[(]", NULL},
    {"TeX's brackets, spacing and sizing", HARMLESS, "\\left\\{" LIST "\\quad\\right\\}",
     "(\\\\((begin|end)\\{([pb]?matrix|array|tabular)}(\\{[lcr|]+})?|[lr]angle|pmatrix|left|right"
     "|bigg?[lr]?|displaystyle|q?quad|hline|(top|mid|bottom)rule))[^a-z]", NULL},
    {"TeX's signs, Markdown's stars, a ruled line", HARMLESS, "-----\n**\\!" LIST "**",
     "(\\\\[][ ,;:!{}()\\]|\\*\\*|\n[-+|: ]*--[-+|: ]*\n)", NULL},
    {"the rest of a transposing power", HARMLESS, "(0,2,2)^T, (5,7,0)^T, (7,0,1)^{\\mathsf{T}}",
     "T([{ ]*(\\\\(math[a-z]{2}[{ ]*)?)?(t|top|intercal|prime))[^a-z]", NULL},
    {"the last of a list", HARMLESS, "(0,2,2), (5,7,0) and (7,0,1)",
     "[0-9][])},$ \n]+(and)[ \n$]+([a-z][a-z0-9_{}']*[ $]*[:=]*)?[ $([{]*[-P0-9]", NULL},
    {"a header of numbered columns, or in a comment", HARMLESS, "# x y z\nV1 V2 V3\n" ROWS,
     "\n[ \t,;\"]*(" COLUMN("1") COLUMN("2") COLUMN("3") "(" COLUMN("4") ")?"
     "|# *x" CELLS "y" CELLS "z *)\n", NULL},
    {"the header of a mesh", HARMLESS, "OFF\n3 1 0\n" ROWS,
     "\n *(off[ \t\n]*[0-9 \t]*|ply|format ascii 1\\.0|element (vertex|face) [0-9]+|end_header"
     "|property ((float|double|int) [xyz]|list uchar int vertex_ind(ex|ices))"
     "|v-representation|begin|[0-9]+ +4 +(integer|rational|real)|end) *\n", NULL},
    {"OBJ's plain faces", HARMLESS, "v 0 2 2\nv 5 7 0\nv 7 0 1\nf 1 2 3",
     "\nv " REST "\nv " REST "[ \n]*((\nf( [0-9/]+){3,} *)+)\n", NULL},
    {0},
};
/* clang-format on */

_Static_assert(COUNT_OF(dialect_rules) <= MAX_DIALECT_RULES, "each has room to be compiled");
