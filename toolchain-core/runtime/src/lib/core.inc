; Core registers and their fields, under names that do not clash with those of a reg<cpu>.def file.
; libraries.txt must define AURIX for each source that includes this, in the folders of cores 1.6.1 and 1.6.2.

CORE_PCXI       .equ    0xFE00
CORE_PSW        .equ    0xFE04
CORE_BIV        .equ    0xFE20
CORE_BTV        .equ    0xFE24
CORE_ISP        .equ    0xFE28
CORE_FCX        .equ    0xFE38

LINK_BITS       .equ    20              ; the part of PCXI and FCX that names a context save area
        .if     @DEF('AURIX')
PCXI_UPPER      .equ    20              ; set if that area holds an upper context
        .else
PCXI_UPPER      .equ    22
        .endif
PSW_ROUNDING    .equ    24
