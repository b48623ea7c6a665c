/* options: -O0 | -O2 -OI | -O2 -OI -t4 | -O2 -OI -t4 -Ctc37x */
#include "check.h"

/* A task switch finds its task a fixed number of contexts up the chain, so each call on the way must make just one. */

enum { LINK = 0xFFFFF };

static int depths[16], count;
static volatile int argument = 1;

static __noinline int length(unsigned link)
{
    int contexts = 0;
    for (; link & LINK; contexts++)
        link = *(unsigned *)((link & 0xF0000) << 12 | (link & 0xFFFF) << 6);
    return contexts;
}

__noinline void by_intrinsic(int a, int b, int c) { depths[count++] = length(__mfcr(0xFE00)); }

__noinline void by_assembly(void)
{
    unsigned link;
    __asm("mfcr %0,#0xFE00" : "=d"(link));
    depths[count++] = length(link);
}

__noinline void ends_in_intrinsic(void)
{
    by_intrinsic(0, 0, 0);
    by_intrinsic(0, 0, 0);
}

__noinline void ends_in_assembly(void)
{
    by_assembly();
    by_assembly();
}

__noinline void two_levels_up(void)
{
    ends_in_assembly();
    ends_in_assembly();
}

#define REPEATED by_intrinsic(0x12345678, 0x23456789, 0x3456789A);

__noinline void repeats(void)
{
    by_intrinsic(argument, 0, 0);
    REPEATED argument = 2;
    REPEATED argument += 3;
    REPEATED argument ^= 4;
}

static void check_depths(int calls, int expected)
{
    CHECK(count == calls);
    for (; count > 0; count--)
        CHECK(depths[count - 1] == expected);
}

int main(void)
{
    int here = length(__mfcr(0xFE00));
    ends_in_intrinsic();
    check_depths(2, here + 2);
    ends_in_assembly();
    check_depths(2, here + 2);
    two_levels_up();
    check_depths(4, here + 3);
    repeats();
    check_depths(4, here + 2);
    return 0;
}
