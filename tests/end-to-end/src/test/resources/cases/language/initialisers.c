#include "check.h"

struct point { short x, y; };
struct shape {
    char name[6];
    struct point corners[2];
    union { int radius; struct { char wide, tall; }; };
    unsigned visible : 1;
    signed depth : 5;
};

static struct shape fixed = {"box", 1, 2, {3}, .tall = 9, .depth = -3, .corners[1].y = 4};
static struct point *literal = &(struct point){.y = 7};
static struct { int count; short items[]; } open = {3, {10, 20, 30}};
static const char *const names[] = {[2] = "two", [0] = "zero" + 1};

static int area(struct point p)
{
    return p.x * p.y;
}

/* The unit of the bit-field, and the empty member, start where another member lies. */
static int neighbours(char n)
{
    struct tiny { char c; } one = {n};
    struct { struct tiny first; unsigned field : 12; } mixed = {one, 5};
    struct { struct {} nothing; struct tiny last; } hollow = {.last = one, .nothing = {}};

    return mixed.first.c + mixed.field + hollow.last.c;
}

int main(void)
{
    int n = OPAQUE(int, 5);
    struct shape local = {.corners = {[1] = {n, n + 1}}, .name = "ab", .visible = n};
    int sparse[8] = {[1 ... 3] = n, [6] = 1, 2};

    CHECK(fixed.name[2] == 'x' && fixed.corners[0].y == 2 && fixed.corners[1].x == 3 && fixed.corners[1].y == 4);
    CHECK(fixed.tall == 9 && fixed.wide == 0 && fixed.depth == -3);
    CHECK(literal->x == 0 && literal->y == 7 && open.items[2] == 30);
    CHECK(sizeof names == 12 && !names[1] && *names[0] == 'e');
    CHECK(local.name[5] == 0 && local.corners[0].x == 0 && area(local.corners[1]) == 30 && local.visible == 1);
    CHECK(sparse[0] == 0 && sparse[3] == 5 && sparse[4] == 0 && sparse[7] == 2);
    CHECK(neighbours(n) == 15);

    for (int i = 0; i < 2; i++) {
        int *fresh = (int[2]){i};
        CHECK(fresh[0] == i && fresh[1]++ == 0);
    }
    return 0;
}
