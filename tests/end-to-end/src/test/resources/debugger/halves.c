/* One store changes two objects. */
volatile union {
    int whole;
    short half[2];
} pair;

int main(void)
{
    pair.whole = 0x00020001;
    return 0;
}
