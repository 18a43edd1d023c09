#include "core/base/download.h"

#include <array>
#include <exception>
#include <memory>

#include <curl/curl.h>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/folders.h"

namespace floortrace {
namespace {

// No exception may pass through libcurl, so it is kept until the transfer has ended.
struct Transfer {
  const std::function<void(double)>& on_progress;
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
    transfer.on_progress(total > 0 ? static_cast<double>(done) / static_cast<double>(total) : 0);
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

}  // namespace

std::string download(const std::string& url, const std::function<void(double)>& on_progress) {
  const std::unique_ptr<CURL, void (*)(CURL*)> owner(curl_easy_init(), curl_easy_cleanup);
  CURL* curl = owner.get();
  if (curl == nullptr) throw std::bad_alloc();
  set_route(curl, url);
  Transfer transfer{on_progress};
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

}  // namespace floortrace
