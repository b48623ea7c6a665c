/* options: -O2 -t4 -Ctc1796 --signed-wraps | -O2 -t4 -Ctc27x --signed-wraps */
#include "check.h"

enum { STICKY_OVERFLOW = 1 << 29 };

static volatile int large = 0x7FFFFFFF, small = 5, result;
static volatile long long all_ones = 0xFFFFFFFF, sum;

/* Long enough to be worth a subroutine. */
#define OVERFLOW() (result = large * small, result = large + small, result = large - small, sum = all_ones + small)

#define FLAG_READER(name, read) \
    static __noinline int name(void) \
    { \
        int psw; \
        __asm volatile("rstv"); \
        OVERFLOW(); \
        read; \
        return psw; \
    }

FLAG_READER(by_intrinsic, psw = __mfcr(0xFE04))
FLAG_READER(by_assembly, __asm volatile("mfcr %0,#0xFE04" : "=d"(psw)))

static __noinline int without_flags(int value)
{
    OVERFLOW();
    __nop();
    OVERFLOW();
    return value;
}

int main(void)
{
    CHECK(by_intrinsic() & STICKY_OVERFLOW);
    CHECK(by_assembly() & STICKY_OVERFLOW);
    CHECK(without_flags(small) == 5 && sum == 0x100000004);
    return 0;
}
