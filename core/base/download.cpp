#include "core/base/download.h"

#include <array>
#include <chrono>
#include <exception>
#include <memory>
#include <thread>
#include <variant>

#include <curl/curl.h>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/folders.h"

namespace floortrace {
namespace {

// No exception may pass through libcurl, so it is kept until the transfer has ended.
struct Transfer {
  const std::string& subject;
  const Monitor& monitor;
  std::string content;
  std::exception_ptr stop;
};

std::size_t take_piece(char* piece, std::size_t /*always_one*/, std::size_t size, void* state) {
  Transfer& transfer = *static_cast<Transfer*>(state);
  if (transfer.content.size() + size > kMostFileBytes) return 0;
  try {
    transfer.content.append(piece, size);
    return size;
  } catch (...) {
    transfer.stop = std::current_exception();
    return 0;
  }
}

int take_progress(void* state, curl_off_t total, curl_off_t done, curl_off_t /*to_send*/,
                  curl_off_t /*sent*/) {
  Transfer& transfer = *static_cast<Transfer*>(state);
  try {
    const double share = total > 0 ? static_cast<double>(done) / static_cast<double>(total) : 0;
    transfer.monitor.report({Stage::download, transfer.subject, share});
    return 0;
  } catch (...) {
    transfer.stop = std::current_exception();
    return 1;
  }
}

void set_route(CURL* curl, const std::string& url) {
  constexpr long kMostRedirects = 10;
  constexpr long kConnectWithinS = 30;
  // A mirror may have to fetch a large file itself before it sends the first byte.
  constexpr long kLongestSilenceS = 300;
  curl_easy_setopt(curl, CURLOPT_URL, url.c_str());
  curl_easy_setopt(curl, CURLOPT_PROTOCOLS_STR, "http,https");
  curl_easy_setopt(curl, CURLOPT_FOLLOWLOCATION, 1L);
  curl_easy_setopt(curl, CURLOPT_MAXREDIRS, kMostRedirects);
  curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, kConnectWithinS);
  curl_easy_setopt(curl, CURLOPT_LOW_SPEED_LIMIT, 1L);
  curl_easy_setopt(curl, CURLOPT_LOW_SPEED_TIME, kLongestSilenceS);
  curl_easy_setopt(curl, CURLOPT_USERAGENT, "floortrace");
  // The library heeds the proxy variables by itself, but not these.
  const std::string certificates = variable_or(
      "CURL_CA_BUNDLE", variable_or("SSL_CERT_FILE", variable_or("REQUESTS_CA_BUNDLE")));
  if (!certificates.empty()) curl_easy_setopt(curl, CURLOPT_CAINFO, certificates.c_str());
}

// The server's word that it cannot answer now, but may later.
struct BusyServer {
  long status = 0;
  std::chrono::seconds retry_after{};  // 0 if it does not say.
};

std::variant<std::string, BusyServer> ask_once(const std::string& url, const std::string& subject,
                                               const Monitor& monitor) {
  const std::unique_ptr<CURL, void (*)(CURL*)> owner(curl_easy_init(), curl_easy_cleanup);
  CURL* curl = owner.get();
  if (curl == nullptr) throw std::bad_alloc();
  set_route(curl, url);
  Transfer transfer{subject, monitor};
  std::array<char, CURL_ERROR_SIZE> cause{};
  curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, cause.data());
  curl_easy_setopt(curl, CURLOPT_FAILONERROR, 1L);
  curl_easy_setopt(curl, CURLOPT_NOSIGNAL, 1L);
  curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, take_piece);
  curl_easy_setopt(curl, CURLOPT_WRITEDATA, &transfer);
  curl_easy_setopt(curl, CURLOPT_NOPROGRESS, 0L);
  curl_easy_setopt(curl, CURLOPT_XFERINFOFUNCTION, take_progress);
  curl_easy_setopt(curl, CURLOPT_XFERINFODATA, &transfer);

  const CURLcode outcome = curl_easy_perform(curl);
  if (transfer.stop) std::rethrow_exception(transfer.stop);
  if (outcome == CURLE_OK) return std::move(transfer.content);
  long status = 0;
  curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &status);
  if (status == 429 || status == 502 || status == 503 || status == 504) {
    curl_off_t retry_after_s = 0;
    curl_easy_getinfo(curl, CURLINFO_RETRY_AFTER, &retry_after_s);
    return BusyServer{status, std::chrono::seconds(retry_after_s)};
  }
  if (outcome == CURLE_HTTP_RETURNED_ERROR)
    throw Error(status == 404 ? worded("{}: the server has no such file (HTTP 404)", url)
                              : worded("{}: the server refuses it (HTTP {})", url, status));
  if (outcome == CURLE_PARTIAL_FILE)
    throw Error(
        worded("{}: the transfer was cut off after {} bytes", url, transfer.content.size()));
  if (outcome == CURLE_WRITE_ERROR) throw Error(worded("{}: is larger than any model", url));
  throw Error(worded("{}: cannot be downloaded: {}", url,
                     cause.front() != 0 ? cause.data() : curl_easy_strerror(outcome)));
}

void wait_unless_stopped(std::chrono::seconds pause, const Monitor& monitor) {
  constexpr std::chrono::milliseconds kAskEvery(100);
  const auto end = std::chrono::steady_clock::now() + pause;
  while (std::chrono::steady_clock::now() < end) {
    monitor.throw_if_stopped();
    std::this_thread::sleep_for(kAskEvery);
  }
}

}  // namespace

std::string download(const std::string& url, const std::string& subject, const Monitor& monitor) {
  constexpr int kMostRetries = 6;
  // Pauses that grow from 1 s by this factor add up to six minutes.
  constexpr int kGrowth = 3;
  constexpr std::chrono::seconds kLongestPause(300);
  std::chrono::seconds own_pause(1);
  for (int retries = 0;; ++retries, own_pause *= kGrowth) {
    auto answer = ask_once(url, subject, monitor);
    if (auto* content = std::get_if<std::string>(&answer)) return std::move(*content);
    const auto [status, retry_after] = std::get<BusyServer>(answer);
    const std::chrono::seconds pause = retry_after.count() > 0 ? retry_after : own_pause;
    if (retries == kMostRetries || pause > kLongestPause)
      throw Error(worded("{}: the server is busy (HTTP {}); try again later", url, status));
    monitor.notice(worded("{}: the server is busy (HTTP {}); trying again in {} s", subject, status,
                          pause.count()));
    wait_unless_stopped(pause, monitor);
  }
}

}  // namespace floortrace
