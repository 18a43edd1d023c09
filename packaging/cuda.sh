# shellcheck shell=bash
# Choosing the PyTorch wheel for an NVIDIA driver and card.

# torch_for DRIVER CAPABILITY, such as 535.261.03 and 8.6: prints the version, or fails.
torch_for() {
  local driver=${1%%.*} capability=${2/./}
  if ((driver >= 580 && capability >= 75)); then
    echo 2.16.0 # CUDA 13, for cards from Turing on.
  elif ((driver < 525)); then
    fail "NVIDIA's driver is $1, but CUDA 12 needs 525 or later, and CUDA 13 needs 580"
  elif ((capability >= 100)); then
    fail "this card needs CUDA 13, and so NVIDIA's driver 580 or later; it is $1"
  elif ((capability >= 50)); then
    echo 2.7.1 # CUDA 12.6, for cards from Maxwell to Hopper. Earlier wheels have the old C++ ABI.
  else
    fail "this card is too old for PyTorch: its compute capability is $2, and 5.0 is needed"
  fi
}

# To build for another machine, set FLOORTRACE_GPU to its driver and capability, as in "535 8.6".
torch_for_this_gpu() {
  local gpu=${FLOORTRACE_GPU:-} driver capability
  [[ $gpu ]] || gpu=$(nvidia-smi --query-gpu=driver_version,compute_cap --format=csv,noheader 2>/dev/null) || true
  IFS=', ' read -r driver capability <<<"$gpu"
  [[ $driver =~ ^[0-9.]+$ && $capability =~ ^[0-9]+\.[0-9]$ ]] ||
    fail "nvidia-smi tells of no working NVIDIA driver. To build for another machine, set FLOORTRACE_GPU as in \"535 8.6\""
  torch_for "$driver" "$capability"
}
