# CMake toolchain file (CMake 3.25 or later):
#   cmake -G Ninja --toolchain <product>/etc/tercet.cmake -DTERCET_CPU=tc1796 -B build
# ctest runs the test programs on the simulator.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR tricore)

get_filename_component(TERCET_BIN "${CMAKE_CURRENT_LIST_DIR}/../bin" ABSOLUTE)
set(CMAKE_C_COMPILER "${TERCET_BIN}/cctc")
set(CMAKE_ASM_COMPILER "${TERCET_BIN}/cctc")
set(CMAKE_AR "${TERCET_BIN}/artc" CACHE FILEPATH "Archiver")
set(CMAKE_CROSSCOMPILING_EMULATOR "${TERCET_BIN}/simtc")

set(TERCET_CPU "" CACHE STRING "Target processor, as for the option -C")
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES TERCET_CPU)
if(TERCET_CPU)
  set(CMAKE_C_FLAGS_INIT "-C${TERCET_CPU}")
endif()

# CMake's rule for assembly expects an assembler; the control program needs -c to stop at the object.
set(CMAKE_ASM_FLAGS_INIT "${CMAKE_C_FLAGS_INIT} -c")

# Libraries without dates, so that the same sources give the same bytes.
set(CMAKE_C_CREATE_STATIC_LIBRARY "<CMAKE_AR> -crnD <TARGET> <OBJECTS>")
set(CMAKE_ASM_CREATE_STATIC_LIBRARY "${CMAKE_C_CREATE_STATIC_LIBRARY}")

set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
