/* options: -O2 | -O2 -t4 | -O3 */
#include <stdint.h>
#include "../language/check.h"

static int events;

static __noinline void note(void) { events++; }

/* A count that is kept in a pointer, as in a callback's argument, can reach null. */
static void *stepped(void *count, int step) { return count ? (void *) ((uintptr_t) count + step) : 0; }

#define IS_LEFT_AFTER(name, step) \
    static __noinline int name(void *count) \
    { \
        if (stepped(count, step)) { \
            note(); \
            return 1; \
        } \
        return 0; \
    }

IS_LEFT_AFTER(is_left_after_less, -1)
IS_LEFT_AFTER(is_left_after_more, 1)

int main(void)
{
    CHECK(is_left_after_less((void *) 2));
    CHECK(!is_left_after_less((void *) 1));
    CHECK(!is_left_after_more((void *) -1));
    CHECK(events == 1);
    return 0;
}
