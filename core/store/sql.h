#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <type_traits>

#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>
#include <SQLiteCpp/Transaction.h>

#include "core/base/error.h"
#include "core/scene/geometry.h"
#include "core/store/packing.h"

// Private to core/store.
namespace floortrace::sql {

// Marks a value to be bound in packed form.
struct Blob {
  std::string bytes;
};

template <typename Value>
Blob blob(const Value& value) {
  return {pack(value)};
}

// A statement that is prepared once and run with one set of values after another. Users' text only
// ever reaches SQLite as a bound value.
class Query {
 public:
  Query(const SQLite::Database& database, const char* text) : statement_(database, text) {}

  template <typename... Values>
  Query& with(const Values&... values) {
    statement_.reset();
    bound_ = 0;
    (bind(values), ...);
    return *this;
  }

  template <typename... Values>
  void run(const Values&... values) {
    with(values...).statement_.exec();
  }

  // Moves to the next row, whose columns are then taken from left to right.
  bool next() {
    taken_ = 0;
    return statement_.executeStep();
  }

  template <typename Value>
  Value take() {
    if constexpr (std::is_same_v<Value, Box>) {
      return {take<double>(), take<double>(), take<double>(), take<double>()};
    } else if constexpr (std::is_same_v<Value, std::string>) {
      return statement_.getColumn(taken_++).getString();
    } else if constexpr (std::is_same_v<Value, double>) {
      return statement_.getColumn(taken_++).getDouble();
    } else {
      return static_cast<Value>(statement_.getColumn(taken_++).getInt64());
    }
  }

  template <typename Value>
  std::optional<Value> take_optional() {
    const bool is_null = statement_.isColumnNull(taken_);
    const auto value = take<Value>();
    return is_null ? std::nullopt : std::optional(value);
  }

  template <typename Value>
  Value take_packed() {
    const SQLite::Column column = statement_.getColumn(taken_++);
    return unpack<Value>(
        {static_cast<const char*>(column.getBlob()), static_cast<std::size_t>(column.getBytes())});
  }

  // For a column that a migration added: empty where it is null.
  template <typename Value>
  Value take_packed_or_empty() {
    if (!statement_.isColumnNull(taken_)) return take_packed<Value>();
    ++taken_;
    return Value();
  }

 private:
  template <typename Value>
  void bind(const Value& value) {
    if constexpr (std::is_enum_v<Value> || std::is_same_v<Value, bool>) {
      statement_.bind(++bound_, static_cast<int>(value));
    } else {
      statement_.bind(++bound_, value);
    }
  }
  template <typename Value>
  void bind(const std::optional<Value>& value) {
    value ? bind(*value) : statement_.bind(++bound_);
  }
  void bind(const Blob& value) {
    statement_.bind(++bound_, value.bytes.data(), static_cast<int>(value.bytes.size()));
  }
  void bind(const Box& box) {
    for (const double side : {box.left, box.top, box.width, box.height}) bind(side);
  }

  SQLite::Statement statement_;
  int bound_ = 0;
  int taken_ = 0;
};

[[noreturn]] void throw_explained(const std::filesystem::path& file,
                                  const SQLite::Exception& error);

// Turns the failures of `work` into errors that name the project.
template <typename Work>
auto guarded(const std::filesystem::path& file, Work work) {
  try {
    return work();
  } catch (const SQLite::Exception& error) {
    throw_explained(file, error);
  } catch (const DamagedData& error) {
    throw DamagedFile(file, worded("is damaged: {}", error.what()));
  }
}

// All of `work` takes effect, or none.
template <typename Work>
void transact(const std::filesystem::path& file, SQLite::Database& database, Work work) {
  guarded(file, [&] {
    SQLite::Transaction transaction(database, SQLite::TransactionBehavior::IMMEDIATE);
    work();
    transaction.commit();
  });
}

}  // namespace floortrace::sql
