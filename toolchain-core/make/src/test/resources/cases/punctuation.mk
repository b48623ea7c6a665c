# No part of a name is taken for a command, and any number of stars is quick.
all: a\;b\:c.o obj\\
all: \#b[1]\#.o
a\;b\:c.o: x&y.c
	@cctc $< "$<" '$<' $(exist $< found) -o $@
obj\:
	@cctc $(wildcard ****************************q) $(wildcard a*r*?.h)
x&y.c:
\#b[1]\#.o:
	@cctc $@ "$@"

#= x&y.c 10
#= a-rather-long-name-for-a-file.h 10
#$ -n
#> cctc x'&'y.c "x&y.c" 'x&y.c' found -o a';'b:c.o
#> cctc a-rather-long-name-for-a-file.h
#> cctc '#'b'['1]#.o "#b[1]#.o"
