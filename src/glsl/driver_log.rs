//! Reads the compile logs of Mesa, NVIDIA, AMD, Intel and Apple drivers.
