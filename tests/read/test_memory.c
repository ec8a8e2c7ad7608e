/* This program has a regexec() of its own, which runs out of memory in the way that glibc's does.
 */
#include <errno.h>
#include <regex.h>

#include "helpers/check.h"
#include "read/points.h"

int regexec(const regex_t *preg, const char *string, size_t nmatch, regmatch_t pmatch[nmatch],
            int eflags)
{
    (void)preg, (void)string, (void)pmatch, (void)eflags;
    errno = ENOMEM;
    return REG_NOMATCH;
}

/* If the comment were not found, its numbers would make the triangle a tetrahedron. */
TEST(a_lack_of_memory_is_not_taken_for_no_match)
{
    char text[] = "1 0 0\n0 1 0\n0 0 1\n# 1 1 1\n";
    FILE *file = fmemopen(text, sizeof text - 1, "r");
    assert_non_null(file);
    struct figure figure;
    struct error notice;
    assert_fails_with(points_read(file, &figure, &notice, &error), "out of memory");
    assert_int_equal(fclose(file), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lack_of_memory_is_not_taken_for_no_match),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
