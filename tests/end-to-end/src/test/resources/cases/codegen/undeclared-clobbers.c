/* options: -O0 | -O2 | -O3 -Ctc37x | -O2 -t4 */
#include "check.h"

static volatile int five = 5, visits;

static __noinline int sum(int a, int b, int c, int d) { return a + b + c + d; }

int __trap(6) on_system_call(void)
{
    __asm("mov d0,#0\nmov d1,#0\nmov d3,#0\nmov d4,#0\nmov d5,#0" : : : "e0", "d3", "e4");
    return 0;
}

static __noinline int across_system_call(int a, int b)
{
    __asm("syscall #1");
    return a * b;
}

static __noinline int across_restored_context(int a)
{
    __asm("svlcx");
    int total = sum(a, a, a, five);
    __asm("rslcx");
    return total;
}

__noinline int left_in_place(int a) { __asm("add d2,d4,d4"); }
__noinline long long pair_left_in_place(void) { __asm("mov d2,#7\nmov d3,#1" : : : "e2"); }

void without_context(void)
{
    __asm("mov.a a15,#0" : : : "a15");
    visits++;
    __asm("ji a11");
}

static void (*volatile routine)(void) = without_context;

int main(void)
{
    CHECK(across_system_call(five, five) == 25);
    CHECK(across_restored_context(five) == 20);
    CHECK(left_in_place(five) == 10 && pair_left_in_place() == 0x100000007);

    void (*address)(void) = routine;
    __asm("jli %0" : : "a"(address));
    __asm("jli %0" : : "a"(address));
    CHECK(visits == 2);
    /* JLI has overwritten the return address. */
    exit(0);
}
