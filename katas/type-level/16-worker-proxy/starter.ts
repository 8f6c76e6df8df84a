export type Remote<Service> = {
  [Key in keyof Service]: Promise<Service[Key]>;
};
