#pragma once

// Read by clang-tidy ahead of LibTorch. Clang instantiates the members of a constexpr vector early,
// while LibTorch's IValue is still incomplete, so it is shown a vector that is not constexpr.
#include <memory>
#include <string>

#pragma push_macro("_GLIBCXX20_CONSTEXPR")
#undef _GLIBCXX20_CONSTEXPR
#define _GLIBCXX20_CONSTEXPR
#define __fill_a1 unused_fill_a1  // Already declared, as constexpr.
#include <vector>
#undef __fill_a1
#pragma pop_macro("_GLIBCXX20_CONSTEXPR")
