#include "tests/cpu/bench.h"

enum { FLAG_C = 0x01, CASES = 60 };

static unsigned as_digits(int number)
{
    return number / 10 * 16 + number % 10;
}

static void assert_result(const uint8_t *code, size_t size, int number, bool carry)
{
    struct bench *bench = bench_start(code, size);
    bench_run_to_halt(bench);
    assert_int_equal(bench->chip->a_o, as_digits(number));
    assert_int_equal(bench->chip->p_o & FLAG_C, carry);
}

TEST(decimal_sums_and_differences_are_those_of_two_digit_numbers)
{
    for (int i = 0; i < CASES; i++) {
        int left = (int)random_below(100), right = (int)random_below(100), carry = i % 2;
        int sum = left + right + carry, difference = left - right - !carry;
        uint8_t set_carry = carry ? SEC : CLC;
        assert_result(CODE(SED, set_carry, LDA_VALUE(as_digits(left)), ADC_VALUE(as_digits(right))),
                      sum % 100, sum >= 100);
        assert_result(CODE(SED, set_carry, LDA_VALUE(as_digits(left)), SBC_VALUE(as_digits(right))),
                      (difference + 100) % 100, difference >= 0);
    }
}
