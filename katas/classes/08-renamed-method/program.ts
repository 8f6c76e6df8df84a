class Delivery {
  cost(km: number) { return km; }
}
class Bike extends Delivery {
  override price(km: number) { return 2; }
}
class Boat extends Delivery {
  price(km: number) { return 9; }
}
class Van extends Delivery {
  cost(km: number, kg: number) { return km * kg; }
}
class Post extends Delivery {
  override cost() { return 4; } // @vary 4 -> 'free' | 0
}
