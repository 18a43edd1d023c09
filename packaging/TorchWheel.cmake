# The target `torch`, from the wheel in FLOORTRACE_TORCH. Its own CMake files want the CUDA toolkit,
# though none of our code includes it; and whatever they search for, they might find Debian's. Its
# libraries know where NVIDIA's are.
add_library(torch INTERFACE IMPORTED)
target_include_directories(torch INTERFACE
  ${FLOORTRACE_TORCH}/include ${FLOORTRACE_TORCH}/include/torch/csrc/api/include)
# A wheel for the processor alone has none.
file(GLOB torch_cuda ${FLOORTRACE_TORCH}/lib/libtorch_cuda.so)
target_link_libraries(torch INTERFACE
  -Wl,--push-state,--no-as-needed ${torch_cuda} -Wl,--pop-state
  ${FLOORTRACE_TORCH}/lib/libtorch_cpu.so ${FLOORTRACE_TORCH}/lib/libc10.so)
