/* options: -O2 */
#include "../language/check.h"

typedef int __attribute__((may_alias)) word;

__noinline int overwritten(word *bits, float *level)
{
    *bits = 1;
    *level = 0;
    return *bits;
}

int main(void)
{
    float level;

    CHECK(overwritten((word *) OPAQUE(unsigned, (unsigned) &level), &level) == 0);
    return 0;
}
