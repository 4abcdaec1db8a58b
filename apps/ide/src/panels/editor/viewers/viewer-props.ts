export interface ViewerProps {
  path: string;
}
