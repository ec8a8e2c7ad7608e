/* A number, range or box that is accepted is within bounds. Unless it has an underscore or a power,
 * a number has the value that the C library reads from it. */
#include "cli/arguments.h"
#include "fuzz/fuzz.h"
#include "support/bounds.h"

static bool reads_as(const char *text, int64_t number)
{
    return strpbrk(text, "_^") != NULL || strtod(text, NULL) == (double)number;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = fuzz_text(data, size);
    const struct range allowed = {0, MAX_FIGURE_GRID};
    struct range range;
    int64_t number;
    struct error error;
    if (arguments_number(text, "N", allowed, &number, &error))
        REQUIRE(number <= allowed.last && reads_as(text, number));
    if (arguments_range(text, "N", allowed, &range, &error)) {
        REQUIRE(0 <= range.first && range.first <= range.last && range.last <= allowed.last);
        const char *dots = strstr(text, "..");
        REQUIRE(reads_as(text, range.first) &&
                reads_as(dots != NULL ? dots + 2 : text, range.last));
    }
    int64_t sides[3];
    if (arguments_is_box(text) && arguments_box(text, MAX_CLASS_D, sides, &error))
        for (int axis = 0; axis < 3; axis++)
            REQUIRE(0 <= sides[axis] && sides[axis] <= MAX_CLASS_D);
    free(text);
    return 0;
}
