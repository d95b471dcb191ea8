fn main() {
    factorial_blocks::ui::start();
}
