        .sect   ".text.none"                    ;! E180
        .sdecl  ".data.a",data,shiny            ;! E181
        .sdecl  ".data.a",data,rom,clear        ;! E181
        .sdecl  ".data.b",data
        .sdecl  ".data.b",code                  ;! E182
        .sect   ".data.b"
before: .space  after-before+1                  ;! E185
after:
        .sdecl  ".bss.c",data
        .sect   ".bss.c"
        .word   0
        .word   1                               ;! E183
        .sdecl  ".text.odd",code
        .sect   ".text.odd"
        .byte   1
        .space  two
        nop                                     ;! E108
two     .equ    2
