#pragma once

#include <string>

#include "core/base/monitor.h"

namespace floortrace {

// What an HTTP or HTTPS address holds, following redirects, through the system's proxy and with its
// certificates. A busy server is asked again, for some minutes. Progress is reported for `subject`.
// Throws Error, naming the address and the cause.
std::string download(const std::string& url, const std::string& subject, const Monitor& monitor);

}  // namespace floortrace
