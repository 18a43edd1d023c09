#pragma once

#include <functional>
#include <string>

namespace floortrace {

// What an HTTP or HTTPS address holds, following redirects, through the system's proxy and with its
// certificates. `on_progress` is told the share that has come, and may throw to stop it. Throws
// Error, naming the address and the cause.
std::string download(const std::string& url, const std::function<void(double share)>& on_progress);

}  // namespace floortrace
