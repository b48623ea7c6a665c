/* options: -O2 | -O2 -t4 | -O3 */
#include "../language/check.h"

static __noinline int first_of(const int *words) { return words[0]; }

static __noinline int second_of(const int *words) { return words[1]; }

/* The stores to `early` move to both exits, and `late` is in use at one of them. */
#define STORES_AFTER_THE_LOOP(name, alignment) \
    static __noinline int name(int last, int bound) \
    { \
        int i = 0; \
        do { \
            { \
                int __align(alignment) early[4]; \
                early[0] = last; \
                early[1] = bound; \
                if (i * i * i > bound) \
                    return first_of(early); \
            } \
            { \
                int __align(alignment) late[4]; \
                late[i & 3] = i; \
                if (i++ != last) \
                    continue; \
                return second_of(late); \
            } \
        } while (1); \
    }

STORES_AFTER_THE_LOOP(stores_after_the_loop, 4)
STORES_AFTER_THE_LOOP(stores_to_rounded_addresses, 16)

/* Unrolled, the second round stores in `kept` what the first has left there, but `other` came between. */
static __noinline int carries_a_value(int zero, int one, int carried)
{
    int sum = 0;
    for (int i = 0; i < 2; i++) {
        {
            int kept[2];
            kept[0] = carried;
            kept[1] = 0;
            sum += kept[zero];
            kept[one]++;
            carried = kept[0];
        }
        {
            int other[2];
            other[0] = 1000;
            other[1] = 100;
            sum += other[one];
        }
    }
    return sum;
}

int main(void)
{
    CHECK(stores_after_the_loop(5, 1000) == 5);
    CHECK(stores_after_the_loop(50, 10) == 50);
    CHECK(stores_to_rounded_addresses(5, 1000) == 5);
    CHECK(stores_to_rounded_addresses(50, 10) == 50);
    CHECK(carries_a_value(0, 1, 7) == 214);
    return 0;
}
