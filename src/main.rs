fn main() {
    recursion_lab::start();
}
