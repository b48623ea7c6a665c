/* options: -O1 | -O2 | -O2 -t4 | -O3 */
#include <setjmp.h>
#include "../language/check.h"

static int cells[64];

/* Each loop must run as often as a copy whose volatile counter keeps it as written. */
#define LOOP(name, type, test, step) \
    static __noinline int name(type from, type to) \
    { \
        int *cell = cells; \
        for (type i = from; i test to; i += step) \
            *cell++ = 1; \
        return cell - cells; \
    } \
    static __noinline int name##_as_written(type from, type to) \
    { \
        int rounds = 0; \
        for (volatile type i = from; i test to; i += step) \
            rounds++; \
        return rounds; \
    }

LOOP(below, int, <, 1)
LOOP(up_to, int, <=, 1)
LOOP(below_by_4, int, <, 4)
LOOP(up_to_by_3, int, <=, 3)
LOOP(above, int, >, -1)
LOOP(down_to_by_2, int, >=, -2)
LOOP(unsigned_below, unsigned, <, 1)
LOOP(unsigned_until, unsigned, !=, 1)
LOOP(byte_below, unsigned char, <, 1)
LOOP(byte_until, unsigned char, !=, 1)
LOOP(short_above, short, >, -1)

static volatile int ticks;

/* These never meet an odd limit, and end in another way. */
static __noinline int passes_by(int limit)
{
    ticks = 0;
    for (int i = 0; i != limit; i += 2)
        if (++ticks == 20)
            break;
    return ticks;
}

static jmp_buf way_out;

static __noinline void tick(void)
{
    if (++ticks == 20)
        longjmp(way_out, 1);
}

static __noinline void is_left_by_a_call(int limit)
{
    for (int i = 0; i != limit; i -= 4)
        tick();
}

#define SAME(name, from, to) CHECK(name(from, to) == name##_as_written(from, to))

int main(void)
{
    static const int starts[] = {0, -5, 0x7FFFFFE0, -0x7FFFFFF0, 240};
    for (int s = 0; s < 5; s++) {
        int from = OPAQUE(int, starts[s]);
        for (int distance = -3; distance < 10; distance++) {
            SAME(below, from, from + distance);
            SAME(up_to, from, from + distance);
            SAME(below_by_4, from, from + distance);
            SAME(up_to_by_3, from, from + distance);
            SAME(above, from, from - distance);
            SAME(down_to_by_2, from, from - distance);
            SAME(unsigned_below, from + 8u, from + 8u + (distance + 3));
            SAME(unsigned_until, from, from + 3u * (distance + 3));
            SAME(byte_below, from & 0xF0, (from & 0xF0) + distance + 3);
            SAME(byte_until, from, from + 3u * (distance + 3));
            SAME(short_above, from % 100, from % 100 - distance);
        }
    }
    CHECK(passes_by(6) == 3 && passes_by(7) == 20);
    ticks = 0;
    if (setjmp(way_out) == 0)
        is_left_by_a_call(-10);
    CHECK(ticks == 20);
    return 0;
}
