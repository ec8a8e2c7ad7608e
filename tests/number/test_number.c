#include "helpers/check.h"
#include "number/census.h"
#include "number/eisenstein.h"

TEST(gcd_agrees_with_euclid)
{
    uint64_t seed = 1;
    for (int i = 0; i < 20000; i++) {
        const int64_t common = random_between(&seed, 1, 5000), size = i % 2 == 0 ? 9 : 1000000000;
        const int64_t a = common * random_between(&seed, -size, size);
        const int64_t b = common * random_between(&seed, -size, size);
        int64_t x = a, y = b;
        while (y != 0) {
            const int64_t remainder = x % y;
            x = y;
            y = remainder;
        }
        assert_int_equal(integer_gcd(a, b), x < 0 ? -x : x);
    }
}

TEST(square_roots_are_exact_where_doubles_are_not)
{
    for (uint64_t root = UINT32_MAX; root > 0; root -= root / 1000 + 1) {
        assert_int_equal(integer_sqrt(root * root), root);
        assert_int_equal(integer_sqrt(root * root - 1), root - 1);
    }
    assert_int_equal(integer_sqrt(UINT64_MAX), UINT32_MAX);
}

TEST(square_parts)
{
    for (uint64_t n = 1; n < 5000; n++) {
        uint64_t largest = 1, rest;
        for (uint64_t root = 1; root * root <= n; root++)
            largest = n % (root * root) == 0 ? root : largest;
        assert_int_equal(integer_square_part(n, &rest), largest);
        assert_int_equal(rest * largest * largest, n);
    }
    uint64_t rest;
    assert_int_equal(integer_square_part(UINT64_C(14) * 999999937 * 999999937, &rest), 999999937);
    assert_int_equal(rest, 14);
}

TEST(wide_text_both_ways)
{
    const int128 largest = (int128)(~(uint128)0 >> 1);
    const struct {
        int128 value;
        const char *text;
    } cases[] = {
        {0, "0"},
        {-1, "-1"},
        {(int128)1 << 64, "18446744073709551616"},
        {(int128)10000000000 * 1000000000, "10000000000000000000"},
        {largest, "170141183460469231731687303715884105727"},
        {-largest - 1, "-170141183460469231731687303715884105728"},
    };
    int128 value;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(wide_text(cases[i].value).chars, cases[i].text);
        assert_true(wide_parse(cases[i].text, &value) && value == cases[i].value);
    }
    const char *const refused[] = {"", "-", "1x", "+1", "170141183460469231731687303715884105728"};
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        assert_false(wide_parse(refused[i], &value));
}

TEST(prime_factors_multiply_back)
{
    for (int32_t n = 2; n < 3000; n++) {
        const struct factorisation factors = primes_factor(n);
        int32_t product = 1;
        for (int i = 0; i < factors.count; i++) {
            for (int32_t divisor = 2; divisor < factors.prime[i]; divisor++)
                assert_true(factors.prime[i] % divisor != 0);
            for (int power = 0; power < factors.exponent[i]; power++)
                product *= factors.prime[i];
        }
        assert_int_equal(product, n);
    }
}

TEST(census_names_the_side_that_is_short)
{
    assert_succeeds(census_check(13, (struct census){2, 14}, &error)); /* A401864(7), A031359(7) */
    assert_fails_with(census_check(13, (struct census){1, 14}, &error), "d = 13 has 1 classes");
    assert_fails_with(census_check(13, (struct census){2, 12}, &error), "psi(d) is 14");
}

static void assert_eisenstein(struct eisenstein found, int64_t u, int64_t v)
{
    assert_int_equal(found.x, u + v);
    assert_int_equal(found.y, 2 * v);
}

TEST(paper_example_2011_is_44_squared_plus_3_times_5_squared)
{
    assert_eisenstein(eisenstein_split(2011), 44, 5);
}

TEST(paper_example_factorisation_of_13_plus_17_root_minus_3)
{
    const struct eisenstein_factors factors = eisenstein_factor(eisenstein_from_root(13, 17));
    assert_int_equal(factors.count, 3);
    assert_eisenstein(factors.prime[0], 1, 1);
    assert_eisenstein(factors.prime[1], 2, 1);
    assert_eisenstein(factors.prime[2], 5, -2);
    struct eisenstein product = {1, 0};
    for (int i = 0; i < factors.count; i++) {
        assert_int_equal(factors.exponent[i], 1);
        product = eisenstein_multiply(product, factors.prime[i]);
    }
    assert_eisenstein(product, 13, 17);
}

TEST(elements_of_a_norm_are_all_found)
{
    enum { NORMS = 2500, REACH = 60 };
    size_t expected[NORMS] = {0};
    for (int64_t x = -REACH; x <= REACH; x++)
        for (int64_t y = -REACH; y <= REACH; y++)
            if (x * x - x * y + y * y < NORMS)
                expected[x * x - x * y + y * y]++;
    for (int32_t n = 1; n < NORMS; n++) {
        const struct factorisation norm = primes_factor(n);
        struct eisenstein found[MAX_OF_NORM];
        const size_t count = eisenstein_of_norm(&norm, found);
        assert_int_equal(6 * count, expected[n]);
        for (size_t i = 0; i < count; i++)
            assert_int_equal(eisenstein_norm(found[i]), n);
    }
}

/* The product of the primes to 47 is the last below 2^63. A norm has 2^j elements, up to units, if
 * it is a product of j primes that are 1 mod 3. */
TEST(there_is_room_for_the_most_primes_and_elements)
{
    struct factorisation primorial = primes_factor(2 * 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23);
    primes_multiply(&primorial, 29 * 31 * 37 * 41 * 43);
    primes_multiply(&primorial, 47);
    assert_int_equal(primorial.count, 15);
    assert_in_range(primorial.count, 0, COUNT_OF(primorial.prime));

    struct factorisation norm = primes_factor(7 * 13 * 19 * 31 * 37 * 43);
    primes_multiply(&norm, 61);
    struct eisenstein found[MAX_OF_NORM];
    const size_t count = eisenstein_of_norm(&norm, found);
    assert_int_equal(count, 128);
    assert_in_range(count, 0, COUNT_OF(found));
}

TEST(gcd_recovers_a_common_factor)
{
    uint64_t seed = 2;
    for (int i = 0; i < 5000; i++) {
        const struct eisenstein common = {random_between(&seed, 1, 18000),
                                          random_between(&seed, -18000, 18000)};
        const struct eisenstein a = {random_between(&seed, -18000, 18000),
                                     random_between(&seed, -18000, 18000)};
        const struct eisenstein coprime = {a.x + 1, a.y};
        const struct eisenstein gcd =
            eisenstein_gcd(eisenstein_multiply(common, a), eisenstein_multiply(common, coprime));
        assert_int_equal(eisenstein_norm(gcd), eisenstein_norm(common));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gcd_agrees_with_euclid),
        cmocka_unit_test(square_roots_are_exact_where_doubles_are_not),
        cmocka_unit_test(square_parts),
        cmocka_unit_test(wide_text_both_ways),
        cmocka_unit_test(prime_factors_multiply_back),
        cmocka_unit_test(census_names_the_side_that_is_short),
        cmocka_unit_test(paper_example_2011_is_44_squared_plus_3_times_5_squared),
        cmocka_unit_test(paper_example_factorisation_of_13_plus_17_root_minus_3),
        cmocka_unit_test(elements_of_a_norm_are_all_found),
        cmocka_unit_test(there_is_room_for_the_most_primes_and_elements),
        cmocka_unit_test(gcd_recovers_a_common_factor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
