/* options: -O2 | -O3 -Ctc37x | -O2 -t4 */
#include "check.h"

/* Task switches that were written for TASKING's compiler count on a last call that takes no context. */

static unsigned seen;

__noinline void switch_tasks(void) { seen = __mfcr(0xFE00); }

__noinline void yield(int reason)
{
    if (reason == 0)
        switch_tasks();
}

volatile int no_reason;

int main(void)
{
    switch_tasks();
    unsigned direct = seen;
    seen = 0;
    yield(no_reason);
    CHECK(seen == direct);
    return 0;
}
