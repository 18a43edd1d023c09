#pragma once

#include <memory>
#include <utility>
#include <vector>

namespace floortrace {

// A vector whose copies share their items until one is edited. A result holds millions of boxes,
// and every correction makes a new result.
template <typename Item>
class Bulk {
 public:
  using value_type = Item;

  Bulk() = default;
  Bulk(std::vector<Item> items) : items_(std::make_shared<std::vector<Item>>(std::move(items))) {}
  Bulk(std::initializer_list<Item> items) : Bulk(std::vector<Item>(items)) {}

  const std::vector<Item>& get() const {
    static const std::vector<Item> kNoItems;
    return items_ ? *items_ : kNoItems;
  }
  operator const std::vector<Item>&() const { return get(); }

  auto begin() const { return get().begin(); }
  auto end() const { return get().end(); }
  const Item* data() const { return get().data(); }
  std::size_t size() const { return get().size(); }
  bool empty() const { return get().empty(); }
  const Item& front() const { return items_->front(); }
  const Item& back() const { return items_->back(); }
  const Item& operator[](std::size_t index) const { return (*items_)[index]; }

  bool operator==(const Bulk& other) const { return shares_with(other) || get() == other.get(); }
  // Whether one is an unedited copy of the other.
  bool shares_with(const Bulk& other) const { return items_ == other.items_; }

  // The items, now its own. The reference must not be kept across a copy.
  std::vector<Item>& edit() {
    if (items_.use_count() != 1) items_ = std::make_shared<std::vector<Item>>(get());
    return *items_;
  }
  void push_back(Item item) { edit().push_back(std::move(item)); }

  // Puts many under one count. Copying them all then touches one place in memory and not
  // thousands, but the first edit of each copies its items, and all live as long as any does.
  static void pool(const std::vector<Bulk*>& members) {
    const auto all = std::make_shared<std::vector<std::vector<Item>>>();
    all->reserve(members.size());
    for (Bulk* member : members)
      member->items_ = {all, &all->emplace_back(std::move(member->edit()))};
  }

 private:
  std::shared_ptr<std::vector<Item>> items_;
};

}  // namespace floortrace
