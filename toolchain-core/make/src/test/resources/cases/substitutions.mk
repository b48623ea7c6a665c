# A word that does not fit stays as it is.
SOURCES = src/a.c b.c c.asm .c
all:
	@cctc $(SOURCES:.c=.o)
	@cctc $(SOURCES:%.c=out/%.o)
	@cctc $(SOURCES:src/%=%)
	@cctc $(SOURCES:%.asm=none)

#$ -n
#> cctc src/a.o b.o c.asm .o
#> cctc out/src/a.o out/b.o c.asm out/.o
#> cctc a.c b.c c.asm .c
#> cctc src/a.c b.c none .c
