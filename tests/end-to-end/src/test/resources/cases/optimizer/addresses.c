/* options: -O0 | -O2 | -O3 */
#include "../language/check.h"

/* Nothing defines it: its address stands for it, in code and in data. */
extern int port __at(0xF0000C00);
static int *const ports[] = {&port, &port + 1};

static __noinline int is_set(const void *pointer) { return pointer != 0; }

/* No jump goes to this label, but its address must still be one. */
static int takes_a_label(void)
{
    static void *const places[] = {&&never};
    return is_set(&&never) && is_set(places[OPAQUE(int, 0)]);
never:
    return 0;
}

/* The label inside the expression is among those that the computed jump seems to reach. */
static int jumps_past_an_expression(int x)
{
    void *volatile place = &&done;
    if (x > 9)
        goto *place;
    x = is_set(place) + ({ inside: is_set(&&inside); });
done:
    return x;
}

char bytes[8] __align(4) = {0, 5};

static inline unsigned word_or_byte(const char *place)
{
    if (((unsigned)place & 3) == 0)
        return *(const unsigned *)place;
    return *place;
}

/* The word at the odd address would trap if it were loaded before the loop. */
static __noinline unsigned tests_the_alignment(int rounds)
{
    unsigned sum = 0;
    for (int i = 0; i < rounds; i++)
        sum = 3 * sum + word_or_byte(bytes + 1);
    return sum;
}

int main(void)
{
    CHECK(tests_the_alignment(2) == 20);
    CHECK(jumps_past_an_expression(OPAQUE(int, 1)) == 2 && jumps_past_an_expression(OPAQUE(int, 10)) == 10);
    CHECK((unsigned)ports[OPAQUE(int, 1)] == 0xF0000C04 && &port == ports[OPAQUE(int, 0)]);
    CHECK(takes_a_label());
    return 0;
}
