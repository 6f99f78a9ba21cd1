#include <iostream>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

struct Node;
typedef std::shared_ptr<Node> NodePtr;
struct ByName { bool operator()(const NodePtr& a, const NodePtr& b) const; };
struct Node {
    std::string name;
    std::weak_ptr<Node> parent;
    std::set<NodePtr, ByName> children;
    explicit Node(const std::string& n) : name(n) {}
    virtual ~Node() { std::cout << "~" << name << ' '; }
    virtual long bytes() const { long n = 0; for (auto& c : children) n += c->bytes(); return n; }
    std::string path() const { auto p = parent.lock(); return (p ? p->path() + "/" : "") + name; }
};
struct File : Node { long size; File(std::string n, long s) : Node(n), size(s) {} long bytes() const override { return size; } };
bool ByName::operator()(const NodePtr& a, const NodePtr& b) const { return a->name < b->name; }
template <class T = Node, class... A> std::shared_ptr<T> create(const NodePtr& dir, A... a) { auto n = std::make_shared<T>(a...); n->parent = dir; dir->children.insert(n); return n; }
void tree(const Node& n, std::string indent = "") { std::cout << indent << n.name << ' ' << n.bytes() << '\n'; for (auto& c : n.children) tree(*c, indent + "  "); }

int main() {
    NodePtr root(new Node("root"));
    auto src = create(root, "src");
    auto kept = create<File>(src, "main.cpp", 120);
    create<File>(src, "a.h", 30); create<File>(root, "README", 5L);
    tree(*root);
    std::cout << kept->path() << ' ' << kept.use_count() << ' ' << !!std::dynamic_pointer_cast<File>(src) << '\n';
    root->children.erase(src);
    src = nullptr;
    std::cout << kept->path() << '\n';
    std::unique_ptr<int, void (*)(int*)> custom(new int(3), [](int* p) { std::cout << "free" << *p << ' '; delete p; });
}
