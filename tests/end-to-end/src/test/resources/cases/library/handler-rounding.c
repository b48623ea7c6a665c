/* options: -O2 -Ctc1796 --fpu-present | -O2 -Ctc27x | -O2 -Ctc39x --fp-trap */
#include <fenv.h>

#include "check.h"

static volatile float one = 1, tiny = 0x1p-30f, sum;

/* The contexts are those of an interrupt handler. On AURIX, an odd priority sets the bit that is PCXI.UL on older cores. */
static __noinline void round_upwards_at_odd_priority(void)
{
    __mtcr(0xFE2C, 1);
    __svlcx();
    fesetround(FE_UPWARD);
    sum = one + tiny;
    __rslcx();
}

int main(void)
{
    round_upwards_at_odd_priority();
    CHECK(sum > 1);
    return 0;
}
