// -O2: 0 x return 5
// -O2: 1 x load volatile u32/4 @limits\b
// -O2: 2 x load volatile u32/4 @mailbox\b
// -O2: 2 x store volatile u32/4 @mailbox,
struct cell { volatile int value; };
const struct cell limits = {5};
struct cell mailbox;
int calibrated(void)
{
    struct cell copy = limits;
    return copy.value;
}
void read_twice(struct cell *first, struct cell *second)
{
    struct cell early = mailbox, late = mailbox;
    *first = early;
    *second = late;
}
void write_twice(struct cell first, struct cell second)
{
    mailbox = first;
    mailbox = second;
}
