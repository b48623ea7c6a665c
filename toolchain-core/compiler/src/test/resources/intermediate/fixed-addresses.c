// -O2: 3 x store .*, 170
// -O2: 0 x 117901063
// -O2: 1 x store u16
struct half { short bits; };
void either_bank(int bank)
{
    unsigned *command = bank ? (unsigned *)0xA0105554 : (unsigned *)0xA0005554;
    *command = 0xAA;
    *command = 0x55;
}
void bank_at(unsigned offset)
{
    *(unsigned *)(0xA0005554 + offset) = 0xAA;
    *(unsigned *)(0xA0005554 + offset) = 0x55;
}
void every_page(int pages, int words)
{
    unsigned *command = (unsigned *)0xA0005554;
    while (pages--)
        for (int i = 0; i < words; i++) {
            *command = 0xAA;
            *command++ = 0x55;
        }
}
void byte_by_byte(void)
{
    unsigned char *port = (unsigned char *)0xF0000100;
    for (int i = 0; i < 404; i++)
        port[i] = 7;
}
void write_back(void)
{
    struct half *flags = (struct half *)0xF0000400;
    *flags = *flags;
}
