/* Arithmetic that is exact to 128 bits, and fails rather than round:
 *     SELECT exact_sum(orientations, exact_mul(m, 1e15, 1e15)) FROM octahedra; */
#include <string.h>

#include "functions/functions.h"
#include "number/integer.h"
#include "number/primes.h"

/* Folds one more argument into *result. False on overflow. */
typedef bool operation(int128 *result, int128 argument);

static bool add(int128 *result, int128 argument)
{
    return !__builtin_add_overflow(*result, argument, result);
}

static bool subtract(int128 *result, int128 argument)
{
    return !__builtin_sub_overflow(*result, argument, result);
}

static bool multiply(int128 *result, int128 argument)
{
    return wide_multiply(*result, argument, result);
}

/* A gcd of 2^127 is held as -2^127, since a later argument may yet bring it down. */
static bool gcd(int128 *result, int128 argument)
{
    uint128 a = wide_abs(*result);
    for (uint128 b = wide_abs(argument), rest; b != 0; a = b, b = rest)
        rest = a % b;
    *result = (int128)a;
    return true;
}

static bool fail_overflow(sqlite3_context *context)
{
    return values_fail(context, "integer overflow: the exact result needs more than 128 bits");
}

static inline bool fold(sqlite3_context *context, int count, sqlite3_value **values,
                        operation *apply, int128 *result)
{
    if (count == 0)
        return values_fail(context, "this function needs at least one argument");
    for (int i = 0; i < count; i++) {
        int128 argument;
        if (!values_integer(context, values[i], &argument))
            return false;
        if (!apply(result, argument))
            return fail_overflow(context);
    }
    return true;
}

void exact_add(sqlite3_context *context, int count, sqlite3_value **values)
{
    int128 result = 0;
    if (fold(context, count, values, add, &result))
        values_give(context, result);
}

void exact_sub(sqlite3_context *context, int count, sqlite3_value **values)
{
    int128 result;
    if (values_integer(context, values[0], &result) &&
        fold(context, count - 1, values + 1, subtract, &result))
        values_give(context, result);
}

void exact_mul(sqlite3_context *context, int count, sqlite3_value **values)
{
    int128 result = 1;
    if (fold(context, count, values, multiply, &result))
        values_give(context, result);
}

void exact_gcd(sqlite3_context *context, int count, sqlite3_value **values)
{
    int128 result = 0;
    if (fold(context, count, values, gcd, &result) && (result >= 0 || fail_overflow(context)))
        values_give(context, result);
}

void exact_div(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    int128 a, b;
    if (!values_integer(context, values[0], &a) || !values_integer(context, values[1], &b))
        return;
    if (b == -1 && !multiply(&a, b))
        fail_overflow(context);
    else if (b == 0 || a % b != 0)
        values_fail(context, "exact_div(a, b) needs a b that divides a");
    else
        values_give(context, b == -1 ? a : a / b);
}

void exact_mod(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    int128 a, b;
    if (!values_integer(context, values[0], &a) || !values_integer(context, values[1], &b))
        return;
    if (b <= 0)
        values_fail(context, "exact_mod(a, b) needs a positive b");
    else
        values_give(context, a % b < 0 ? a % b + b : a % b);
}

/* As values_integer(), but the text may also be a fraction. */
static bool read_fraction(sqlite3_context *context, sqlite3_value *value, struct fraction *fraction)
{
    const char *text =
        sqlite3_value_type(value) == SQLITE_TEXT ? (const char *)sqlite3_value_text(value) : NULL;
    if (text != NULL && fraction_parse(text, (size_t)sqlite3_value_bytes(value), fraction))
        return true;
    fraction->denominator = 1;
    return values_integer(context, value, &fraction->numerator);
}

void exact_cmp(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct fraction a, b;
    if (read_fraction(context, values[0], &a) && read_fraction(context, values[1], &b))
        values_give(context, fraction_compare(a, b));
}

void exact_is_prime(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    int128 n;
    if (!values_integer(context, values[0], &n))
        return;
    if (n > (int128)UINT64_MAX)
        values_fail(context, "is_prime is proved only below 2^64");
    else
        values_give(context, n > 0 && primes_test((uint64_t)n));
}

/* SQLite aligns an aggregate's memory to only 8 bytes, so the total is copied in and out. */
static inline void update_sum(sqlite3_context *context, int count, sqlite3_value **values,
                              operation *apply)
{
    int128 product = 1, total;
    if (!fold(context, count, values, multiply, &product))
        return;
    void *memory = sqlite3_aggregate_context(context, sizeof total);
    if (memory == NULL) {
        sqlite3_result_error_nomem(context);
        return;
    }
    memcpy(&total, memory, sizeof total);
    if (apply(&total, product))
        memcpy(memory, &total, sizeof total);
    else
        fail_overflow(context);
}

void exact_sum_enter(sqlite3_context *context, int count, sqlite3_value **values)
{
    update_sum(context, count, values, add);
}

void exact_sum_leave(sqlite3_context *context, int count, sqlite3_value **values)
{
    update_sum(context, count, values, subtract);
}

void exact_sum_total(sqlite3_context *context)
{
    int128 total = 0;
    const void *memory = sqlite3_aggregate_context(context, 0);
    if (memory != NULL)
        memcpy(&total, memory, sizeof total);
    values_give(context, total);
}

/* A text as the collation sees it. The kinds come in this order. A huge number is a whole one of
 * more than 128 bits, and so lies beyond every fraction. */
struct sort_key {
    struct fraction value; /* of the kind FRACTION */
    enum { HUGE_NEGATIVE, FRACTION, HUGE_POSITIVE, NO_NUMBER } kind;
    int length;
    const char *bytes; /* of a huge number, its digits without leading zeros */
};

static struct sort_key sort_key_of(const char *bytes, int length)
{
    struct sort_key key = {.kind = FRACTION};
    if (fraction_parse(bytes, (size_t)length, &key.value))
        return key;
    const bool minus = length > 0 && *bytes == '-';
    int start = minus, end = minus;
    while (end < length && bytes[end] >= '0' && bytes[end] <= '9')
        end++;
    if (end == start || end < length)
        return (struct sort_key){.kind = NO_NUMBER, .length = length, .bytes = bytes};
    while (bytes[start] == '0')
        start++;
    return (struct sort_key){.kind = minus ? HUGE_NEGATIVE : HUGE_POSITIVE,
                             .length = length - start,
                             .bytes = bytes + start};
}

int exact_collate(void *context, int a_length, const void *a, int b_length, const void *b)
{
    (void)context;
    const struct sort_key first = sort_key_of(a, a_length), second = sort_key_of(b, b_length);
    if (first.kind != second.kind)
        return integer_compare(first.kind, second.kind);
    if (first.kind == FRACTION)
        return fraction_compare(first.value, second.value);
    const size_t shared = (size_t)integer_min(first.length, second.length);
    const int by_length = integer_compare(first.length, second.length);
    const int by_bytes =
        shared == 0 ? 0 : integer_compare(memcmp(first.bytes, second.bytes, shared), 0);
    if (first.kind == NO_NUMBER)
        return by_bytes != 0 ? by_bytes : by_length;
    return (first.kind == HUGE_NEGATIVE ? -1 : 1) * (by_length != 0 ? by_length : by_bytes);
}
