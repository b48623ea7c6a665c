        .sdecl  ".data.case",data
        .sect   ".data.case"
        .byte   0b101,0B11,0x1f,0XA,017                         ;= 05 03 1f 0a 11
        .byte   2+3*4,(2+3)*4,7/2,-7/2,7%4,10-3-2               ;= 0e 14 03 fd 03 05
        .byte   1<<2+1,-16>>2,~1,!0,!7,+5                       ;= 08 fc fe 01 00 05
        .byte   1<2,2<=1,2>1,1>=2,3==3,3!=3                     ;= 01 00 01 00 01 00
        .byte   6&3,6|3,6^3,4|1&1                               ;= 02 07 05 01
        .byte   2&&3,2&&0,0||5,0||0,1||0&&0                     ;= 01 00 01 00 00
        .byte   (1<<40)>>38,0xffffffffffffffff                  ;= 04 ff
        .byte   @cvi(1.5*3),@cvi(.5e1),@cvi(1E2),2.5>2          ;= 04 05 64 01
        .word   'WXYZ','WX'+1                                   ;= 5a595857 59570000
        .byte   'it''s',"a\"b",'\x41\101\n',''                  ;= 69742773 612262 41410a 00
        .byte   'ab'++'cd',['firmware',4,3]                     ;= 61626364 776172
        .word   'stuvwx'                ;! W130                 ;= 73747576
        .byte   'a'+1,1,,2                                      ;= 62 01 00 02
        .byte   1,\
                2                                               ;= 01 02
        .byte   3       ; a comment does not go on after \
        .byte   4                                               ;= 03 04
        .byte   last-first,ahead*2                              ;= 03 08
first:  .space  3                                               ;= 000000
last:
ahead   .equ    further+1
further .equ    3
none    .equ    0
        .byte   none!=0 && 8/none>2,1 || @sub('a',5,1)=='b'     ;= 00 01
        .byte   naught!=0 && 8/naught>2,naught && 1/0           ;= 00 00
        .byte   !naught && 8/2==4                               ;= 01
naught  .equ    0
