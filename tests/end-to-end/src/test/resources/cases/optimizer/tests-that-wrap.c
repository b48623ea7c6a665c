/* options: -O2 | -O2 -t4 | -O3 */
#include <limits.h>
#include "../language/check.h"

static int rounds;

static __noinline int is_enough(void) { return ++rounds == 9; }

/* The counter is signed and does not overflow, but the unsigned sum that is tested wraps. */
static __noinline void look_ahead(int first, int last)
{
    if (first <= last) {
        int i = (int) ((unsigned) first - 5);
        do {
            if (is_enough())
                break;
        } while ((int) ((unsigned) i++ + 6) <= last);
    }
}

/* Here it is the start that wraps. */
static __noinline void start_ahead(int first, int end)
{
    if (first < end) {
        int i = (int) ((unsigned) first + 4);
        int tested;
        do {
            if (is_enough())
                break;
            tested = i;
            i += 4;
        } while (tested < end);
    }
}

int main(void)
{
    look_ahead(INT_MAX - 3, INT_MAX);
    CHECK(rounds == 9);
    rounds = 0;
    start_ahead(INT_MAX - 1, INT_MAX);
    CHECK(rounds == 9);
    return 0;
}
